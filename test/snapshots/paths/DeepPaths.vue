<template>
  <div>
    <component id="city" :is="TextInput$1()" />
    <component id="row" :is="TextInput$2()" />
    <component id="list" :is="TextInput$3()" />
    <component id="mutation" :is="TextInput$4()" />
    <component id="action" :is="TextInput$5()" />
  </div>
</template>

<script>
import TextInput from '../children/TextInput.vue'
import { resolveComponent } from 'vue'
import { mapActions, mapGetters, mapMutations, mapState } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="form.address.city AS msg IS v-model"
const TextInput$1 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: model(
      mapState({ msg: state => state.form?.address?.city }).msg,
      ['form', 'address', 'city'],
    ),
  },
  binder: isDev && '<text-input asr-bind-state="form.address.city AS msg IS v-model">',
})

// asr-bind-state="rows[1].name AS msg IS v-model"
const TextInput$2 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: model(
      mapState({ msg: state => state.rows?.[1]?.name }).msg,
      ['rows', 1, 'name'],
    ),
  },
  binder: isDev && '<text-input asr-bind-state="rows[1].name AS msg IS v-model">',
})

// asr-bind-state="form.tags[0] AS msg IS v-model"
const TextInput$3 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: model(
      mapState({ msg: state => state.form?.tags?.[0] }).msg,
      ['form', 'tags', 0],
    ),
  },
  binder: isDev && '<text-input asr-bind-state="form.tags[0] AS msg IS v-model">',
})

// asr-bind-state="User/name AS msg IS v-model VIA User/rename"
const TextInput$4 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: {
      get: mapState({ msg: state => state.User?.name }).msg,
      set: mapMutations({ msg: 'User/rename' }).msg,
    },
  },
  binder: isDev && '<text-input asr-bind-state="User/name AS msg IS v-model VIA User/rename">',
})

// asr-bind-getters="Guest/size AS msg IS v-model VIA action Guest/save"
const TextInput$5 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: {
      get: mapGetters({ msg: 'Guest/size' }).msg,
      set: mapActions({ msg: 'Guest/save' }).msg,
    },
  },
  binder: isDev && '<text-input asr-bind-getters="Guest/size AS msg IS v-model VIA action Guest/save">',
})

export default { components: { TextInput },
  methods: {
    TextInput$1,
    TextInput$2,
    TextInput$3,
    TextInput$4,
    TextInput$5,
  },
}
</script>
