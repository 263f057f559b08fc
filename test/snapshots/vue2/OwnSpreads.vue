<template>
  <div>
    <pair id="plain" :[`is`]="bindPair$jrsm().is" v-bind="own" />
    <pair id="sync" :[`is`]="bindPair$jrsm().is" v-bind.sync="own" />
    <pair id="before" :[`is`]="bindPair$jrsm().is" v-bind.sync="own" />
    <select is="pair" id="element" :other="own.other" v-bind="bindSelect$jrsm()" />
  </div>
</template>

<script>
import { mapState } from 'vuex'
import { bindIs, forwardModel, isDev } from 'unplugin-vuex-asr/runtime/vue2'

const bindPair$jrsm = bindIs({
  tag: 'pair',
  computed: {
    ...mapState({ value: (state) => state.message }),
  },
  forward: forwardModel,
  binder: isDev && '<pair asr-bind-state="message AS value">',
})

const bindSelect$jrsm = bindIs({
  tag: 'pair',
  computed: {
    ...mapState({ value: (state) => state.message }),
  },
  forward: forwardModel,
  binder: isDev && '<select asr-bind-state="message AS value">',
})

const Pair = {
  props: ['value', 'other'],
  render(h) {
    return h('p', `${this.value} ${this.other}`)
  },
}

export default {
  // The build doesn't follow a call.
  components: { ...Object.fromEntries([['Pair', Pair]]) },
  data: () => ({ own: { other: 'own' } }),
  methods: {
    bindPair$jrsm,
    bindSelect$jrsm,
  },
}
</script>
