<template>
  <button @click="add(2), go(3), both()">{{ n }} {{ whole.n }} {{ twice }} {{ sum }} {{ all }} {{ late }}</button>
</template>
<script>
import { createNamespacedHelpers, mapMutations, mapState } from 'vuex'

const { mapActions, mapGetters } = createNamespacedHelpers('a')

export default {
  data: () => ({ more: 100 }),
  computed: {
    ...mapState({
      n: (state) => state.a.n,
      whole: 'a',
      all: (state) => Object.keys(state).join(),
      sum(state, getters) {
        return state.a.n + getters['a/twice'] + this.more
      },
    }),
    ...mapState('a', ['late']),
    ...mapGetters(['twice']),
  },
  methods: {
    ...mapMutations({ add: 'a/add' }),
    ...mapMutations('a', { both: (commit) => [1, 2].forEach((by) => commit('add', by)) }),
    ...mapActions(['go']),
  },
}
</script>
