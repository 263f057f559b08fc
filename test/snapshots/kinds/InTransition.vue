<template>
  <div>
    <transition :css="false" @enter="enter">
      <component :is="child" v-if="isShown" ref="child" v-bind="bindComponent$vmmk(child, { ns })" />
    </transition>
  </div>
</template>

<script>
import { bind, changing, isDev, keysOf, modelAt, statePathOf } from 'unplugin-vuex-asr/runtime'

const bindComponent$vmmk = bind({
  computed: {
    msg: changing(
      ({ $store, ns }) => modelAt($store, statePathOf($store, [...keysOf(ns), 'name'])),
    ),
  },
  binder: isDev && '<component :asr-bind-state="`${ns}/name AS msg IS v-model`">',
})

export default {
  props: ['child'],
  data: () => ({ isShown: false, entered: 0, ns: 'User' }),
  methods: {
    enter(element, done) {
      this.entered++
      done()
    },
    bindComponent$vmmk,
  },
}
</script>
