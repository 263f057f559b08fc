<template>
  <div>
    <injected-text id="bound" v-bind="bindInjectedText$lewp()" />
    <injected-text />
  </div>
</template>

<script>
import InjectedText from '../children/InjectedText.vue'
import { mapGetters } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindInjectedText$lewp = bind({
  tag: 'injected-text',
  computed: {
    ...mapGetters({ other: 'double' }),
    msg: model(['message']),
  },
  binder: isDev && '<injected-text asr-bind-state="message AS msg IS v-model" asr-bind-getters="double AS other">',
})

export default {
  components: { InjectedText }, provide: { msg: 'provided', other: 'too' },
  methods: {
    bindInjectedText$lewp,
  },
}
</script>
