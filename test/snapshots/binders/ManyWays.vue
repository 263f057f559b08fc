<template>
  <div>
    <text-input id="root" v-bind="bindTextInput$1()" />
    <text-input id="user" v-bind="bindTextInput$2()" />
    <TextInput id="deep" v-bind="bindTextInput$3()" />
    <text-input id="fixed" v-bind="bindTextInput$4()"></text-input>
    <show-text id="getter" v-bind="bindShowText$1()" />
    <show-text id="plain" v-bind="bindShowText$2()" />
    <show-text id="inner" v-bind="bindShowText$3()" />
    <show-text id="hyphen" v-bind="bindShowText$4()" />
    <show-text id="script" v-bind="bindShowText$5()" />
    <show-text id="keyword" v-bind="bindShowText$6()" />
    <action-button id="commit" :payload="2" v-bind="bindActionButton$1()" />
    <action-button
      id="dispatch"
      v-bind="bindActionButton$2()"
    />
  </div>
</template>

<script>
import ActionButton from '../children/ActionButton.vue'
import ShowText from '../children/ShowText.vue'
import TextInput from '../children/TextInput.vue'
import { mapActions, mapGetters, mapMutations, mapState } from 'vuex'
import { bindMembers, isDev, live, model } from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bindMembers({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<text-input asr-bind-state="message AS msg IS v-model">',
})

const bindTextInput$2 = bindMembers({
  computed: {
    msg: model(['User', 'message']),
  },
  binder: isDev && '<text-input asr-bind-state="User/message AS msg IS v-model">',
})

const bindTextInput$3 = bindMembers({
  computed: {
    msg: model(['User', 'Settings', 'name']),
  },
  binder: isDev && '<TextInput asrBindState="User / Settings / name as msg is model,">',
})

const bindTextInput$4 = bindMembers({
  computed: {
    ...live(mapState({ msg: (state) => state.Guest?.name })),
  },
  binder: isDev && '<text-input asr-bind-state="Guest/name AS msg">',
})

const bindShowText$1 = bindMembers({
  computed: {
    ...live(mapGetters({ msg: 'double' })),
  },
  binder: isDev && '<show-text asr-bind-getter="double AS msg">',
})

const bindShowText$2 = bindMembers({
  computed: {
    ...live(mapState({ msg: (state) => state.plain?.message })),
  },
  binder: isDev && '<show-text asr-bind-state="plain/message AS msg">',
})

const bindShowText$3 = bindMembers({
  computed: {
    ...live(mapState({ msg: (state) => state.plain?.Inner?.name })),
  },
  binder: isDev && '<show-text asr-bind-state="Inner/name AS msg">',
})

const bindShowText$4 = bindMembers({
  computed: {
    ...live(mapState({ msg: (state) => state['my-key'] })),
  },
  binder: isDev && '<show-text asr-bind-state="my-key AS msg">',
})

const bindShowText$5 = bindMembers({
  computed: {
    ...live(mapState({ msg: (state) => state.名前 })),
  },
  binder: isDev && '<show-text asr-bind-state="名前 AS msg">',
})

const bindShowText$6 = bindMembers({
  computed: {
    ...live(mapState({ msg: (state) => state.is })),
  },
  binder: isDev && '<show-text asr-bind-state="is AS msg">',
})

const bindActionButton$1 = bindMembers({
  methods: {
    ...mapMutations({ run: 'INCREMENT' }),
  },
  binder: isDev && '<action-button asr-bind-mutations="INCREMENT AS run">',
})

const bindActionButton$2 = bindMembers({
  methods: {
    ...mapActions({ run: 'User/save' }),
  },
  binder: isDev && '<action-button asr-bind-action="User/save AS run">',
})

export default {
  components: { ActionButton, ShowText, TextInput },
  methods: {
    bindTextInput$1,
    bindTextInput$2,
    bindTextInput$3,
    bindTextInput$4,
    bindShowText$1,
    bindShowText$2,
    bindShowText$3,
    bindShowText$4,
    bindShowText$5,
    bindShowText$6,
    bindActionButton$1,
    bindActionButton$2,
  },
}
</script>
