import { defineLocal } from 'unplugin-vuex-asr/runtime'

const local$ = defineLocal()

export default local$.attach({
  local: () => ({
    name: 'toggle',
    state: () => ({ isOpen: false }),
    mutations: { flip: (state) => (state.isOpen = !state.isOpen) },
  }),
  computed: {
    isOpen() {
      return local$.of(this).state.isOpen
    },
  },
  methods: {
    flip(payload) {
      return local$.of(this).commit('flip', payload)
    },
  },
})
