<template>
  <div>
    <text-input id="root" v-model:msg="message$" />
    <text-input id="user" v-model:msg="userMessage$" />
    <TextInput id="deep" v-model:msg="userSettingsName$" />
    <text-input id="fixed" :msg="guestName$" @update:msg="ignoreMsg$nmbk"></text-input>
    <show-text id="getter" :msg="double$" />
    <show-text id="plain" :msg="plainMessage$" />
    <show-text id="inner" :msg="plainInnerName$" />
    <show-text id="hyphen" :msg="myKey$" />
    <show-text id="script" :msg="名前$" />
    <show-text id="keyword" :msg="is$" />
    <action-button id="commit" :payload="2" v-bind="bindActionButton$w5x4()" />
    <action-button
      id="dispatch"
      v-bind="bindActionButton$ie6v()"
    />
  </div>
</template>

<script>
import ActionButton from '../children/ActionButton.vue'
import ShowText from '../children/ShowText.vue'
import TextInput from '../children/TextInput.vue'
import { mapActions, mapGetters, mapMutations, mapState } from 'vuex'
import { bind, ignoreWrite, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindActionButton$w5x4 = bind({
  tag: 'action-button',
  methods: {
    ...mapMutations({ run: 'INCREMENT' }),
  },
  binder: isDev && '<action-button asr-bind-mutations="INCREMENT AS run">',
})

const bindActionButton$ie6v = bind({
  tag: 'action-button',
  methods: {
    ...mapActions({ run: 'User/save' }),
  },
  binder: isDev && '<action-button asr-bind-action="User/save AS run">',
})

export default {
  components: { ActionButton, ShowText, TextInput },
  computed: {
    ...mapState({
      guestName$: (state) => state.Guest?.name,
      plainMessage$: (state) => state.plain?.message,
      plainInnerName$: (state) => state.plain?.Inner?.name,
      myKey$: (state) => state['my-key'],
      名前$: (state) => state.名前,
      is$: (state) => state.is,
    }),
    ...mapGetters({ double$: 'double' }),
    message$: model(['message']),
    userMessage$: model(['User', 'message']),
    userSettingsName$: model(['User', 'Settings', 'name']),
  },
  methods: {
    ignoreMsg$nmbk: ignoreWrite('msg', isDev && '<text-input asr-bind-state="Guest/name AS msg">'),
    bindActionButton$w5x4,
    bindActionButton$ie6v,
  },
}
</script>
