<template>
  <button @click="INCREMENT(1)">{{ count }} {{ half }} {{ withRoot }} {{ seen }}</button>
</template>

<script>
import { INCREMENT } from '../options/types.js'
import { defineLocal } from 'unplugin-vuex-asr/runtime'

const local$ = defineLocal()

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

export default local$.attach({
  props: { id: String },
  data: () => ({ start: 10, seen: 0 }),
  local() {
    return counter(`counter-${this.id}`, this.start)
  },
  computed: {
    count() {
      return local$.of(this).state.count
    },
    half() {
      return local$.of(this).getters.half
    },
    withRoot() {
      return local$.of(this).getters.withRoot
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
      return local$.of(this).dispatch('addAfter', payload)
    },
    addToRoot(payload) {
      return local$.of(this).dispatch('addToRoot', payload)
    },
    [INCREMENT](payload) {
      return local$.of(this).commit(INCREMENT, payload)
    },
  },
})
</script>
