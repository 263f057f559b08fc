<template>
  <div>
    <text-input id="root" v-bind="TextInput$1()" />
    <text-input id="user" v-bind="TextInput$2()" />
    <TextInput id="deep" v-bind="TextInput$3()" />
    <text-input id="fixed" v-bind="TextInput$4()"></text-input>
    <show-text id="getter" v-bind="ShowText$1()" />
    <show-text id="plain" v-bind="ShowText$2()" />
    <show-text id="inner" v-bind="ShowText$3()" />
    <show-text id="hyphen" v-bind="ShowText$4()" />
    <show-text id="script" v-bind="ShowText$5()" />
    <show-text id="keyword" v-bind="ShowText$6()" />
    <action-button id="commit" :payload="2" v-bind="ActionButton$1()" />
    <action-button
      id="dispatch"
      v-bind="ActionButton$2()"
    />
  </div>
</template>

<script>
import ActionButton from '../children/ActionButton.vue'
import ShowText from '../children/ShowText.vue'
import TextInput from '../children/TextInput.vue'
import { mapActions, mapGetters, mapMutations, mapState } from 'vuex'
import { bindMembers, isDev, model } from 'unplugin-vuex-asr/runtime'

const TextInput$1 = bindMembers({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<text-input asr-bind-state="message AS msg IS v-model">',
})

const TextInput$2 = bindMembers({
  computed: {
    msg: model(['User', 'message']),
  },
  binder: isDev && '<text-input asr-bind-state="User/message AS msg IS v-model">',
})

const TextInput$3 = bindMembers({
  computed: {
    msg: model(['User', 'Settings', 'name']),
  },
  binder: isDev && '<TextInput asrBindState="User / Settings / name as msg is model,">',
})

const TextInput$4 = bindMembers({
  computed: {
    ...mapState({ msg: state => state.Guest?.name }),
  },
  binder: isDev && '<text-input asr-bind-state="Guest/name AS msg">',
})

const ShowText$1 = bindMembers({
  computed: {
    ...mapGetters({ msg: 'double' }),
  },
  binder: isDev && '<show-text asr-bind-getter="double AS msg">',
})

const ShowText$2 = bindMembers({
  computed: {
    ...mapState({ msg: state => state.plain?.message }),
  },
  binder: isDev && '<show-text asr-bind-state="plain/message AS msg">',
})

const ShowText$3 = bindMembers({
  computed: {
    ...mapState({ msg: state => state.plain?.Inner?.name }),
  },
  binder: isDev && '<show-text asr-bind-state="Inner/name AS msg">',
})

const ShowText$4 = bindMembers({
  computed: {
    ...mapState({ msg: state => state['my-key'] }),
  },
  binder: isDev && '<show-text asr-bind-state="my-key AS msg">',
})

const ShowText$5 = bindMembers({
  computed: {
    ...mapState({ msg: state => state.名前 }),
  },
  binder: isDev && '<show-text asr-bind-state="名前 AS msg">',
})

const ShowText$6 = bindMembers({
  computed: {
    ...mapState({ msg: state => state.is }),
  },
  binder: isDev && '<show-text asr-bind-state="is AS msg">',
})

const ActionButton$1 = bindMembers({
  methods: {
    ...mapMutations({ run: 'INCREMENT' }),
  },
  binder: isDev && '<action-button asr-bind-mutations="INCREMENT AS run">',
})

const ActionButton$2 = bindMembers({
  methods: {
    ...mapActions({ run: 'User/save' }),
  },
  binder: isDev && '<action-button asr-bind-action="User/save AS run">',
})

export default {
  components: { ActionButton, ShowText, TextInput },
  methods: {
    TextInput$1,
    TextInput$2,
    TextInput$3,
    TextInput$4,
    ShowText$1,
    ShowText$2,
    ShowText$3,
    ShowText$4,
    ShowText$5,
    ShowText$6,
    ActionButton$1,
    ActionButton$2,
  },
}
</script>
