<template>
  <div>
    <pair id="plain" :[`is`]="Pair$1().is" v-bind="own" />
    <pair id="sync" :[`is`]="Pair$2().is" v-bind.sync="own" />
    <pair id="before" :[`is`]="Pair$3().is" v-bind.sync="own" />
    <select is="pair" id="element" :other="own.other" v-bind="Select$1()" />
  </div>
</template>

<script>
import { mapState } from 'vuex'
import { bindIs, isDev } from 'unplugin-vuex-asr/runtime/vue2'

const Pair$1 = bindIs({
  tag: 'pair',
  computed: {
    ...mapState({ value: state => state.message }),
  },
  binder: isDev && '<pair asr-bind-state="message AS value">',
})

const Pair$2 = bindIs({
  tag: 'pair',
  computed: {
    ...mapState({ value: state => state.message }),
  },
  binder: isDev && '<pair asr-bind-state="message AS value">',
})

const Pair$3 = bindIs({
  tag: 'pair',
  computed: {
    ...mapState({ value: state => state.message }),
  },
  binder: isDev && '<pair asr-bind-state="message AS value">',
})

const Select$1 = bindIs({
  tag: 'pair',
  computed: {
    ...mapState({ value: state => state.message }),
  },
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
    Pair$1,
    Pair$2,
    Pair$3,
    Select$1,
  },
}
</script>
