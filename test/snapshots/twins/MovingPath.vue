<template>
  <div>
    <text-input v-if="isBound" v-bind="bindTextInput$1({ owner })" />
    <prop-input v-else :msg="$store.state[owner].name" />
  </div>
</template>

<script>
import PropInput from '../children/PropInput.vue'
import TextInput from '../children/TextInput.vue'
import {
  bindChangingMembers,
  isDev,
  keysOf,
  readState,
  statePathOf,
} from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bindChangingMembers({
  computed: {
    msg: ({ $store, owner }) => readState(
      $store,
      statePathOf($store, [...keysOf(owner), 'name']),
    ),
  },
  binder: isDev && '<text-input :asr-bind-state="`${owner}/name AS msg`">',
})

export default {
  components: { PropInput, TextInput },
  props: ['isBound', 'count'],
  data: () => ({ owner: 'User' }),
  beforeUpdate() {
    this.count()
  },
  methods: {
    bindTextInput$1,
  },
}
</script>
