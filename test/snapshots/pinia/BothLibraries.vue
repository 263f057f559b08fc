<template>
  <div>
    <Pair id="both" v-bind="bindPair$1()" />
    <global-input id="across" v-bind="bindGlobalInput$1()" />
    <TextInput id="either" v-bind="bindTextInput$1({ owner })" />
    <output>{{ shout }} {{ city }} {{ double }}</output>
    <button @click="setNick('Dee')" />
  </div>
</template>

<script>
import TextInput from '../children/TextInput.vue'
import Pair from './TwoTexts.vue'
import { mapGetters, mapState } from 'vuex'
import { mapActions, mapState as mapPiniaState } from 'pinia'
import {
  bind,
  bindChangingMembers,
  bindMembers,
  changing,
  isDev,
  keysOf,
  live,
  modelAt,
  placeIn,
  statePathOf,
  storeNamed,
} from 'unplugin-vuex-asr/runtime'
import { useAccount } from './stores/account.js'
import useVisitorStore from './stores/visitor.js'

const bindPair$1 = bindMembers({
  computed: {
    ...live(mapState({ left: (state) => state.User?.name })),
    ...mapPiniaState(useAccount, { right: 'nick' }),
  },
  binder: isDev && '<Pair asr-bind-state="User/name AS left, account/nick AS right">',
})

const bindGlobalInput$1 = bind({
  tag: 'global-input',
  computed: {
    msg: {
      get() {
        return useAccount(this.$pinia).nick
      },
      set(value) {
        this.$store.commit('User/rename', value)
      },
    },
  },
  binder: isDev && '<global-input asr-bind-state="account/nick AS msg IS v-model VIA User/rename">',
})

const bindTextInput$1 = bindChangingMembers({
  computed: {
    msg: changing(
      ({ $pinia, $store, owner }) => ['visitor'].includes(owner)
        ? placeIn(storeNamed(owner, { visitor: useVisitorStore }, $pinia), ['motto'])
        : modelAt($store, statePathOf($store, [...keysOf(owner), 'motto'])),
    ),
  },
  binder: isDev && '<TextInput :asr-bind-state="`${owner}/motto AS msg IS v-model`">',
})

export default {
  components: { Pair, TextInput },
  data: () => ({ owner: 'visitor' }),
  computed: {
    ...mapGetters(['double']),
    ...mapPiniaState(useAccount, { city: (store) => store.home?.city, shout: 'shout' }),
  },
  methods: {
    ...mapActions(useAccount, ['setNick']),
    bindPair$1,
    bindGlobalInput$1,
    bindTextInput$1,
  },
  created() {
    useAccount(this.$pinia)
    useVisitorStore(this.$pinia)
  },
}
</script>
