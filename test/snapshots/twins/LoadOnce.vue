<template>
  <div>
    <loading-list v-if="way === 'fixed'" :items="count$" :load="later$" />
    <loading-list v-else-if="way === 'changing'" :items="count$" :load="at$(type)" />
    <loading-list v-else :items="count" :load="later" />
  </div>
</template>

<script>
import { mapActions, mapState } from 'vuex'
import LoadingList from './LoadingList.vue'
import { senderOf } from 'unplugin-vuex-asr/runtime'

export default {
  components: { LoadingList },
  props: ['way'],
  data: () => ({ type: 'later' }),
  computed: { ...mapState(['count']), ...mapState({ count$: (state) => state.count }) },
  methods: {
    ...mapActions(['later']),
    ...mapActions({ later$: 'later' }),
    at$(type) {
      return senderOf(this.$store, 'dispatch', type)
    },
  },
}
</script>
