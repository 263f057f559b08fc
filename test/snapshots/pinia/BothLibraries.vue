<template>
  <div>
    <Pair id="both" :left="userName$" :right="accountNick$" />
    <global-input id="across" v-bind="bindGlobalInput$cpnb()" />
    <TextInput id="either" v-model:msg="mottoAt$(owner).value" />
    <output>{{ shout }} {{ city }} {{ double }}</output>
    <button @click="setNick('Dee')" />
  </div>
</template>

<script>
import TextInput from '../children/TextInput.vue'
import Pair from './TwoTexts.vue'
import { mapGetters, mapState as mapVuexState } from 'vuex'
import { mapActions, mapState } from 'pinia'
import {
  bind,
  isDev,
  keysOf,
  modelAt,
  placeIn,
  statePathOf,
  storeNamed,
} from 'unplugin-vuex-asr/runtime'
import { useAccount } from './stores/account.js'
import useVisitorStore from './stores/visitor.js'

const bindGlobalInput$cpnb = bind({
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

export default {
  components: { Pair, TextInput },
  data: () => ({ owner: 'visitor' }),
  computed: {
    ...mapGetters(['double']),
    ...mapState(useAccount, { city: (store) => store.home?.city, shout: 'shout' }),
    ...mapVuexState({ userName$: (state) => state.User?.name }),
    ...mapState(useAccount, { accountNick$: 'nick' }),
  },
  methods: {
    ...mapActions(useAccount, ['setNick']),
    mottoAt$(owner) {
      return ['visitor'].includes(owner)
        ? placeIn(storeNamed(owner, { visitor: useVisitorStore }, this.$pinia), ['motto'])
        : modelAt(this.$store, statePathOf(this.$store, [...keysOf(owner), 'motto']))
    },
    bindGlobalInput$cpnb,
  },
  created() {
    useAccount(this.$pinia)
    useVisitorStore(this.$pinia)
  },
}
</script>
