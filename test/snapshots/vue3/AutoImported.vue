<template>
  <div>
    <h1>{{ title }}</h1>
    <prop-input id="prop" v-bind="bindPropInput$s95u()" @update:msg="heard++" />
    <counting-input id="member" v-bind="bindCountingInput$vmmk({ ns })" title="own" />
    <output>{{ heard }}</output>
  </div>
</template>

<script>
import {
  bind,
  changing,
  isDev,
  keysOf,
  model,
  modelAt,
  statePathOf,
} from 'unplugin-vuex-asr/runtime'

const bindPropInput$s95u = bind({
  tag: 'prop-input',
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<prop-input asr-bind-state="message AS msg IS v-model">',
})

const bindCountingInput$vmmk = bind({
  tag: 'counting-input',
  computed: {
    msg: changing(
      ({ $store, ns }) => modelAt($store, statePathOf($store, [...keysOf(ns), 'name'])),
    ),
  },
  binder: isDev && '<counting-input :asr-bind-state="`${ns}/name AS msg IS v-model`">',
})

export default {
  data: () => ({ title: 'one', ns: 'User', heard: 0 }),
  methods: {
    bindPropInput$s95u,
    bindCountingInput$vmmk,
  },
}
</script>
