<template>
  <div>
    <loading-list v-if="way === 'fixed'" :items="items$1" :load="load$1" />
    <loading-list v-else-if="way === 'changing'" :items="items$1" :load="load$2(type)" />
    <loading-list v-else :items="count" :load="later" />
  </div>
</template>

<script>
import { mapActions, mapState } from 'vuex'
import LoadingList from './LoadingList.vue'
import { live, senderOf } from 'unplugin-vuex-asr/runtime'

export default {
  components: { LoadingList },
  props: ['way'],
  data: () => ({ type: 'later' }),
  computed: { ...mapState(['count']), ...live(mapState({ items$1: (state) => state.count })) },
  methods: {
    ...mapActions(['later']),
    ...mapActions({ load$1: 'later' }),
    load$2(type) {
      return senderOf(this.$store, 'dispatch', type)
    },
  },
}
</script>
