<template>
  <div>
    <themed-input id="fixed" v-bind="bindThemedInput$1()" />
    <themed-input id="changing" v-bind="bindThemedInput$2({ ns })" />
  </div>
</template>

<script>
import ThemedInput from '../children/ThemedInput.vue'
import { mapState } from 'vuex'
import {
  bindChangingMembers,
  bindMembers,
  changing,
  isDev,
  keysOf,
  live,
  model,
  modelAt,
  statePathOf,
} from 'unplugin-vuex-asr/runtime'

const bindThemedInput$1 = bindMembers({
  computed: {
    ...live(mapState({ size: (state) => state.count })),
    theme: model(['message']),
  },
  binder: isDev && '<themed-input asr-bind-state="message AS theme IS v-model, count AS size">',
})

const bindThemedInput$2 = bindChangingMembers({
  computed: {
    ...live(mapState({ size: (state) => state.count })),
    theme: changing(
      ({ $store, ns }) => modelAt($store, statePathOf($store, [...keysOf(ns), 'name'])),
    ),
  },
  binder: isDev && '<themed-input :asr-bind-state="`${ns}/name AS theme IS v-model, count AS size`">',
})

export default { components: { ThemedInput }, data: () => ({ ns: 'User' }),
  methods: { bindThemedInput$1, bindThemedInput$2 },
}
</script>
