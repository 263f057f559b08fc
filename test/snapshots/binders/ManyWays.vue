<template>
  <div>
    <component id="root" :is="TextInput$1()" />
    <component id="user" :is="TextInput$2()" />
    <component id="deep" :is="TextInput$3()" />
    <component id="fixed" :is="TextInput$4()"></component>
    <component id="getter" :is="ShowText$1()" />
    <component id="plain" :is="ShowText$2()" />
    <component id="inner" :is="ShowText$3()" />
    <component id="hyphen" :is="ShowText$4()" />
    <component id="script" :is="ShowText$5()" />
    <component id="keyword" :is="ShowText$6()" />
    <component id="commit" :payload="2" :is="ActionButton$1()" />
    <component
      id="dispatch"
      :is="ActionButton$2()"
    />
  </div>
</template>

<script>
import ActionButton from '../children/ActionButton.vue'
import ShowText from '../children/ShowText.vue'
import TextInput from '../children/TextInput.vue'
import { resolveComponent } from 'vue'
import { mapActions, mapGetters, mapMutations, mapState } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="message AS msg IS v-model"
const TextInput$1 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: model(mapState({ msg: state => state.message }).msg, ['message']),
  },
  binder: isDev && '<text-input asr-bind-state="message AS msg IS v-model">',
})

// asr-bind-state="User/message AS msg IS v-model"
const TextInput$2 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: model(
      mapState({ msg: state => state.User?.message }).msg,
      ['User', 'message'],
    ),
  },
  binder: isDev && '<text-input asr-bind-state="User/message AS msg IS v-model">',
})

// asrBindState="User / Settings / name as msg is model,"
const TextInput$3 = bind({
  child: () => resolveComponent("TextInput"),
  computed: {
    msg: model(
      mapState({ msg: state => state.User?.Settings?.name }).msg,
      ['User', 'Settings', 'name'],
    ),
  },
  binder: isDev && '<TextInput asrBindState="User / Settings / name as msg is model,">',
})

// asr-bind-state="Guest/name AS msg"
const TextInput$4 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    ...mapState({ msg: state => state.Guest?.name }),
  },
  binder: isDev && '<text-input asr-bind-state="Guest/name AS msg">',
})

// asr-bind-getter="double AS msg"
const ShowText$1 = bind({
  child: () => resolveComponent("show-text"),
  computed: {
    ...mapGetters({ msg: 'double' }),
  },
  binder: isDev && '<show-text asr-bind-getter="double AS msg">',
})

// asr-bind-state="plain/message AS msg"
const ShowText$2 = bind({
  child: () => resolveComponent("show-text"),
  computed: {
    ...mapState({ msg: state => state.plain?.message }),
  },
  binder: isDev && '<show-text asr-bind-state="plain/message AS msg">',
})

// asr-bind-state="Inner/name AS msg"
const ShowText$3 = bind({
  child: () => resolveComponent("show-text"),
  computed: {
    ...mapState({ msg: state => state.plain?.Inner?.name }),
  },
  binder: isDev && '<show-text asr-bind-state="Inner/name AS msg">',
})

// asr-bind-state="my-key AS msg"
const ShowText$4 = bind({
  child: () => resolveComponent("show-text"),
  computed: {
    ...mapState({ msg: state => state['my-key'] }),
  },
  binder: isDev && '<show-text asr-bind-state="my-key AS msg">',
})

// asr-bind-state="名前 AS msg"
const ShowText$5 = bind({
  child: () => resolveComponent("show-text"),
  computed: {
    ...mapState({ msg: state => state.名前 }),
  },
  binder: isDev && '<show-text asr-bind-state="名前 AS msg">',
})

// asr-bind-state="is AS msg"
const ShowText$6 = bind({
  child: () => resolveComponent("show-text"),
  computed: {
    ...mapState({ msg: state => state.is }),
  },
  binder: isDev && '<show-text asr-bind-state="is AS msg">',
})

// asr-bind-mutations="INCREMENT AS run"
const ActionButton$1 = bind({
  child: () => resolveComponent("action-button"),
  methods: {
    ...mapMutations({ run: 'INCREMENT' }),
  },
  binder: isDev && '<action-button asr-bind-mutations="INCREMENT AS run">',
})

// asr-bind-action="User/save AS run"
const ActionButton$2 = bind({
  child: () => resolveComponent("action-button"),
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
