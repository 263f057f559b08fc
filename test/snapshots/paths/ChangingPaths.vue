<template>
  <div>
    <counting-input id="module" v-bind="bindCountingInput$vmmk({ ns })" />
    <counting-input id="row" v-bind="bindCountingInput$hmwq({ i })" />
    <counting-input id="key" v-bind="bindCountingInput$fhfz({ field })" />
    <counting-input
      id="ternary"
      v-bind="bindCountingInput$m8m8({ picked, pickedIndex: picked ? picked.index : null })"
    />
    <counting-input id="getter" v-bind="bindCountingInput$h9ye({ ns })" />
    <prop-input id="prop" v-model:msg="nameAt$(ns).value" />
    <action-button id="action" v-bind="bindActionButton$0t5r({ ns })" />
  </div>
</template>

<script>
import ActionButton from '../children/ActionButton.vue'
import CountingInput from '../children/CountingInput.vue'
import PropInput from '../children/PropInput.vue'
import {
  bind,
  changing,
  ignoreWrite,
  isDev,
  keysOf,
  modelAt,
  readGetter,
  senderOf,
  statePathOf,
  writable,
} from 'unplugin-vuex-asr/runtime'

const bindCountingInput$vmmk = bind({
  tag: 'counting-input',
  computed: {
    msg: changing(
      ({ $store, ns }) => modelAt($store, statePathOf($store, [...keysOf(ns), 'name'])),
    ),
  },
  binder: isDev && '<counting-input :asr-bind-state="`${ns}/name AS msg IS v-model`">',
})

const bindCountingInput$hmwq = bind({
  tag: 'counting-input',
  computed: {
    msg: changing(({ $store, i }) => modelAt($store, ['rows', i, 'name'])),
  },
  binder: isDev && '<counting-input :asr-bind-state="`rows[${i}].name AS msg IS v-model`">',
})

const bindCountingInput$fhfz = bind({
  tag: 'counting-input',
  computed: {
    msg: changing(({ $store, field }) => modelAt($store, ['form', ...keysOf(field)])),
  },
  binder: isDev && '<counting-input :asr-bind-state="`form.${field} AS msg IS v-model`">',
})

const bindCountingInput$m8m8 = bind({
  tag: 'counting-input',
  computed: {
    msg: changing(
      ({ $store, picked, pickedIndex }) => picked
        ? modelAt($store, ['rows', pickedIndex, 'name'])
        : writable($store.state.message, ignoreWrite('msg')),
    ),
  },
  binder: isDev && '<counting-input :asr-bind-state="picked ? `rows[${picked.index}].name AS msg IS v-model` : \'message AS msg\'">',
})

const bindCountingInput$h9ye = bind({
  tag: 'counting-input',
  computed: {
    msg: changing(
      ({ $store, ns }) => writable(
        readGetter($store, `${ns}/size`),
        senderOf($store, 'commit', `${ns}/rename`),
      ),
    ),
  },
  binder: isDev && '<counting-input :asr-bind-getters="`${ns}/size AS msg IS v-model VIA ${ns}/rename`">',
})

const bindActionButton$0t5r = bind({
  tag: 'action-button',
  methods: {
    run(...args) {
      return this.$store.dispatch(`${this.ns}/save`, ...args)
    },
  },
  binder: isDev && '<action-button :asr-bind-actions="`${ns}/save AS run`">',
})

export default {
  components: { ActionButton, CountingInput, PropInput },
  data: () => ({ ns: 'User', i: 0, field: 'a.b', picked: null }),
  methods: {
    nameAt$(ns) {
      return modelAt(this.$store, statePathOf(this.$store, [...keysOf(ns), 'name']))
    },
    bindCountingInput$vmmk,
    bindCountingInput$hmwq,
    bindCountingInput$fhfz,
    bindCountingInput$m8m8,
    bindCountingInput$h9ye,
    bindActionButton$0t5r,
  },
}
</script>
