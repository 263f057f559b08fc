<template>
  <div>
    <counting-input id="module" v-bind="bindCountingInput$1({ ns })" />
    <counting-input id="row" v-bind="bindCountingInput$2({ i })" />
    <counting-input id="key" v-bind="bindCountingInput$3({ field })" />
    <counting-input
      id="ternary"
      v-bind="bindCountingInput$4({ picked, pickedIndex: picked ? picked.index : null })"
    />
    <counting-input id="getter" v-bind="bindCountingInput$5({ ns })" />
    <prop-input id="prop" v-model:msg="msg$1(ns).value" />
    <action-button id="action" v-bind="bindActionButton$1({ ns })" />
  </div>
</template>

<script>
import ActionButton from '../children/ActionButton.vue'
import CountingInput from '../children/CountingInput.vue'
import PropInput from '../children/PropInput.vue'
import {
  bindChangingMembers,
  changing,
  ignoreWrite,
  isDev,
  keysOf,
  modelAt,
  readGetter,
  readState,
  senderOf,
  statePathOf,
  writable,
} from 'unplugin-vuex-asr/runtime'

const bindCountingInput$1 = bindChangingMembers({
  computed: {
    msg: changing(
      ({ $store, ns }) => modelAt($store, statePathOf($store, [...keysOf(ns), 'name'])),
    ),
  },
  binder: isDev && '<counting-input :asr-bind-state="`${ns}/name AS msg IS v-model`">',
})

const bindCountingInput$2 = bindChangingMembers({
  computed: {
    msg: changing(({ $store, i }) => modelAt($store, ['rows', i, 'name'])),
  },
  binder: isDev && '<counting-input :asr-bind-state="`rows[${i}].name AS msg IS v-model`">',
})

const bindCountingInput$3 = bindChangingMembers({
  computed: {
    msg: changing(({ $store, field }) => modelAt($store, ['form', ...keysOf(field)])),
  },
  binder: isDev && '<counting-input :asr-bind-state="`form.${field} AS msg IS v-model`">',
})

const bindCountingInput$4 = bindChangingMembers({
  computed: {
    msg: changing(
      ({ $store, picked, pickedIndex }) => picked
        ? modelAt($store, ['rows', pickedIndex, 'name'])
        : writable(readState($store, ['message']), ignoreWrite('msg')),
    ),
  },
  binder: isDev && '<counting-input :asr-bind-state="picked ? `rows[${picked.index}].name AS msg IS v-model` : \'message AS msg\'">',
})

const bindCountingInput$5 = bindChangingMembers({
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

const bindActionButton$1 = bindChangingMembers({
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
    msg$1(ns) {
      return modelAt(this.$store, statePathOf(this.$store, [...keysOf(ns), 'name']))
    },
    bindCountingInput$1,
    bindCountingInput$2,
    bindCountingInput$3,
    bindCountingInput$4,
    bindCountingInput$5,
    bindActionButton$1,
  },
}
</script>
