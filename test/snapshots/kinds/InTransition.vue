<template>
  <div>
    <transition :css="false" @enter="enter">
      <component v-if="isShown" ref="child" :is="Component$1(child, { asr$ns: ns })" />
    </transition>
  </div>
</template>

<script>
import { bind, isDev, keysOf, readModel, writeState } from 'unplugin-vuex-asr/runtime'

// :asr-bind-state="`${ns}/name AS msg IS v-model`"
const Component$1 = bind({
  computed: {
    msg: {
      get() {
        return readModel(this.$store, [...keysOf(this.asr$ns), 'name'])
      },
      set(value) {
        writeState(this.$store, [...keysOf(this.asr$ns), 'name'], value)
      },
    },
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
    Component$1,
  },
}
</script>
