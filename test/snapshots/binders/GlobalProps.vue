<template>
  <div>
    <themed-input id="fixed" v-bind="bindThemedInput$c3n9()" />
    <themed-input id="changing" v-bind="bindThemedInput$luqh({ ns })" />
  </div>
</template>

<script>
import ThemedInput from '../children/ThemedInput.vue'
import { mapState } from 'vuex'
import {
  bind,
  changing,
  isDev,
  keysOf,
  model,
  modelAt,
  statePathOf,
} from 'unplugin-vuex-asr/runtime'

const bindThemedInput$c3n9 = bind({
  tag: 'themed-input',
  computed: {
    ...mapState({ size: (state) => state.count }),
    theme: model(['message']),
  },
  binder: isDev && '<themed-input asr-bind-state="message AS theme IS v-model, count AS size">',
})

const bindThemedInput$luqh = bind({
  tag: 'themed-input',
  computed: {
    ...mapState({ size: (state) => state.count }),
    theme: changing(
      ({ $store, ns }) => modelAt($store, statePathOf($store, [...keysOf(ns), 'name'])),
    ),
  },
  binder: isDev && '<themed-input :asr-bind-state="`${ns}/name AS theme IS v-model, count AS size`">',
})

export default {
  components: { ThemedInput }, data: () => ({ ns: 'User' }),
  methods: {
    bindThemedInput$c3n9,
    bindThemedInput$luqh,
  },
}
</script>
