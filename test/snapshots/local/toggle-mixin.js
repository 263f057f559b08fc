import { defineLocal } from 'unplugin-vuex-asr/runtime'

const local$1 = defineLocal()

export default local$1.attach({
  local: () => ({
    name: 'toggle',
    state: () => ({ isOpen: false }),
    mutations: { flip: (state) => (state.isOpen = !state.isOpen) },
  }),
  computed: {
    isOpen() {
      return local$1.of(this).state.isOpen
    },
  },
  methods: {
    flip(payload) {
      return local$1.of(this).commit('flip', payload)
    },
  },
})
