<template>
  <div>
    <TextInput id="model" v-bind="bindTextInput$1()" />
    <TextInput id="nested" v-bind="bindTextInput$2()" />
    <TextInput id="created" v-bind="bindTextInput$3()" />
    <TextInput id="longest" v-bind="bindTextInput$4()" />
    <TextInput id="setup" v-bind="bindTextInput$5()" />
    <TextInput id="via" v-bind="bindTextInput$6()" />
    <TextInput id="getter" v-bind="bindTextInput$7()" />
    <TextInput id="read" v-bind="bindTextInput$8()" />
    <TextInput id="config" v-bind="bindTextInput$9()" />
    <TextInput id="changing" v-bind="bindTextInput$10({ who })" />
    <TextInput id="key" v-bind="bindTextInput$11({ field })" />
    <ActionButton id="action" v-bind="bindActionButton$1()" />
    <ActionButton id="mutation" payload="Cy" v-bind="bindActionButton$2({ who })" />
  </div>
</template>

<script>
import ActionButton from '../children/ActionButton.vue'
import TextInput from '../children/TextInput.vue'
import { mapActions, mapState, mapWritableState } from 'pinia'
import {
  actionOf,
  bindChangingMembers,
  bindMembers,
  changing,
  isDev,
  keysIn,
  keysOf,
  modelAt,
  modelIn,
  placeIn,
  statePathOf,
  storeNamed,
} from 'unplugin-vuex-asr/runtime'
import { useAccount, usePrefs } from './stores/account.js'
import useVisitorStore from './stores/visitor.js'

const bindTextInput$1 = bindMembers({
  computed: {
    ...mapWritableState(useAccount, { msg: 'nick' }),
  },
  binder: isDev && '<TextInput asr-bind-state="account/nick AS msg IS v-model">',
})

const bindTextInput$2 = bindMembers({
  computed: {
    msg: modelIn(useAccount, ['home', 'city']),
  },
  binder: isDev && '<TextInput asr-bind-state="account/home.city AS msg IS v-model">',
})

const bindTextInput$3 = bindMembers({
  computed: {
    msg: modelIn(useAccount, ['draft', 'title']),
  },
  binder: isDev && '<TextInput asr-bind-state="account/draft.title AS msg IS v-model">',
})

const bindTextInput$4 = bindMembers({
  computed: {
    ...mapWritableState(usePrefs, { msg: 'theme' }),
  },
  binder: isDev && '<TextInput asr-bind-state="account/prefs/theme AS msg IS v-model">',
})

const bindTextInput$5 = bindMembers({
  computed: {
    ...mapWritableState(useVisitorStore, { msg: 'nick' }),
  },
  binder: isDev && '<TextInput asr-bind-state="visitor/nick AS msg IS v-model">',
})

const bindTextInput$6 = bindMembers({
  computed: {
    msg: {
      get() {
        return useAccount(this.$pinia).shout
      },
      set(value) {
        useAccount(this.$pinia).setNick(value)
      },
    },
  },
  binder: isDev && '<TextInput asr-bind-getters="account/shout AS msg IS v-model VIA account/setNick">',
})

const bindTextInput$7 = bindMembers({
  computed: {
    ...mapState(useVisitorStore, { msg: 'shout' }),
  },
  binder: isDev && '<TextInput asr-bind-getters="visitor/shout AS msg">',
})

const bindTextInput$8 = bindMembers({
  computed: {
    ...mapState(useAccount, { msg: (store) => store.home?.city }),
  },
  binder: isDev && '<TextInput asr-bind-state="account/home.city AS msg">',
})

const bindTextInput$9 = bindMembers({
  computed: {
    ...mapState(useAccount, ['fields']),
    ...mapWritableState(useAccount, { msg: 'nick' }),
  },
  binder: isDev && '<TextInput asr-bind-config="account/fields">',
})

const bindTextInput$10 = bindChangingMembers({
  computed: {
    msg: changing(
      ({ $pinia, $store, who }) => ['account', 'visitor'].includes(who)
        ? placeIn(
          storeNamed(who, { account: useAccount, visitor: useVisitorStore }, $pinia),
          ['nick'],
        )
        : modelAt($store, statePathOf($store, [...keysOf(who), 'nick'])),
    ),
  },
  binder: isDev && '<TextInput :asr-bind-state="`${who}/nick AS msg IS v-model`">',
})

const bindTextInput$11 = bindChangingMembers({
  computed: {
    msg: changing(
      ({ $pinia, field }) => placeIn(
        useVisitorStore($pinia),
        keysIn(useVisitorStore($pinia), [...keysOf(field)]),
      ),
    ),
  },
  binder: isDev && '<TextInput :asr-bind-state="`visitor/${field} AS msg IS v-model`">',
})

const bindActionButton$1 = bindMembers({
  methods: {
    ...mapActions(useAccount, { run: 'setNick' }),
  },
  binder: isDev && '<ActionButton asr-bind-actions="account/setNick AS run">',
})

const bindActionButton$2 = bindChangingMembers({
  methods: {
    run(...args) {
      return ['account', 'visitor'].includes(this.who)
        ? actionOf(
          storeNamed(this.who, { account: useAccount, visitor: useVisitorStore }, this.$pinia),
          'setNick',
        )(...args)
        : this.$store.commit(`${this.who}/setNick`, ...args)
    },
  },
  binder: isDev && '<ActionButton :asr-bind-mutations="`${who}/setNick AS run`">',
})

export default {
  components: { ActionButton, TextInput },
  props: { first: { type: String, default: 'account' } },
  data() {
    return { who: this.first, field: 'motto' }
  },
  methods: {
    bindTextInput$1,
    bindTextInput$2,
    bindTextInput$3,
    bindTextInput$4,
    bindTextInput$5,
    bindTextInput$6,
    bindTextInput$7,
    bindTextInput$8,
    bindTextInput$9,
    bindTextInput$10,
    bindTextInput$11,
    bindActionButton$1,
    bindActionButton$2,
  },
  created() {
    useAccount(this.$pinia)
    usePrefs(this.$pinia)
    useVisitorStore(this.$pinia)
  },
}
</script>
