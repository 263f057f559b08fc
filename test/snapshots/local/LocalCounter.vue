<template>
  <button @click="INCREMENT(1)">{{ count }} {{ half }} {{ withRoot }} {{ seen }}</button>
</template>

<script>
import { INCREMENT } from '../options/types.js'
import { defineLocal } from 'unplugin-vuex-asr/runtime'

const local$1 = defineLocal()

const getters = {
  half: (state) => state.count / 2,
  withRoot: (state, own, rootState, rootGetters) => own.half + rootState.count + rootGetters.double,
}

function counter(name, count) {
  return {
    name,
    state: { count },
    getters,
    mutations: {
      [INCREMENT](state, by) {
        state.count += by
      },
    },
    actions: {
      async addAfter({ commit, dispatch, getters }, wait) {
        await wait
        commit(INCREMENT, 2)
        await dispatch('addToRoot')
        return getters.half
      },
      addToRoot: ({ commit }) => commit(INCREMENT, 100, { root: true }),
    },
  }
}

export default local$1.attach({
  props: { id: String },
  data: () => ({ start: 10, seen: 0 }),
  local() {
    return counter(`counter-${this.id}`, this.start)
  },
  computed: {
    count() {
      return local$1.of(this).state.count
    },
    half() {
      return local$1.of(this).getters.half
    },
    withRoot() {
      return local$1.of(this).getters.withRoot
    },
  },
  watch: {
    count: {
      immediate: true,
      handler(count) {
        this.seen = count
      },
    },
  },
  methods: {
    addAfter(payload) {
      return local$1.of(this).dispatch('addAfter', payload)
    },
    addToRoot(payload) {
      return local$1.of(this).dispatch('addToRoot', payload)
    },
    [INCREMENT](payload) {
      return local$1.of(this).commit(INCREMENT, payload)
    },
  },
})
</script>
