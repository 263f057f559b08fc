<template>
  <div>
    <text-input v-if="isBound" :msg="nameAt$(owner)" @update:msg="ignoreMsg$dqfp" />
    <prop-input v-else :msg="$store.state[owner].name" />
  </div>
</template>

<script>
import PropInput from '../children/PropInput.vue'
import TextInput from '../children/TextInput.vue'
import { ignoreWrite, isDev, keysOf, readState, statePathOf } from 'unplugin-vuex-asr/runtime'

export default {
  components: { PropInput, TextInput },
  props: ['isBound', 'count'],
  data: () => ({ owner: 'User' }),
  beforeUpdate() {
    this.count()
  },
  methods: {
    nameAt$(owner) {
      return readState(
        this.$store,
        statePathOf(this.$store, [...keysOf(owner), 'name']),
      )
    },
    ignoreMsg$dqfp: ignoreWrite('msg', isDev && '<text-input :asr-bind-state="`${owner}/name AS msg`">'),
  },
}
</script>
