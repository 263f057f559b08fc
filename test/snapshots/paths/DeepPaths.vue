<template>
  <div>
    <text-input id="city" v-bind="bindTextInput$1()" />
    <text-input id="row" v-bind="bindTextInput$2()" />
    <text-input id="list" v-bind="bindTextInput$3()" />
    <text-input id="mutation" v-bind="bindTextInput$4()" />
    <text-input id="action" v-bind="bindTextInput$5()" />
  </div>
</template>

<script>
import TextInput from '../children/TextInput.vue'
import { bindMembers, isDev, model, readGetter, readState } from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bindMembers({
  computed: {
    msg: model(['form', 'address', 'city']),
  },
  binder: isDev && '<text-input asr-bind-state="form.address.city AS msg IS v-model">',
})

const bindTextInput$2 = bindMembers({
  computed: {
    msg: model(['rows', 1, 'name']),
  },
  binder: isDev && '<text-input asr-bind-state="rows[1].name AS msg IS v-model">',
})

const bindTextInput$3 = bindMembers({
  computed: {
    msg: model(['form', 'tags', 0]),
  },
  binder: isDev && '<text-input asr-bind-state="form.tags[0] AS msg IS v-model">',
})

const bindTextInput$4 = bindMembers({
  computed: {
    msg: {
      get() {
        return readState(this.$store, ['User', 'name'])
      },
      set(value) {
        this.$store.commit('User/rename', value)
      },
    },
  },
  binder: isDev && '<text-input asr-bind-state="User/name AS msg IS v-model VIA User/rename">',
})

const bindTextInput$5 = bindMembers({
  computed: {
    msg: {
      get() {
        return readGetter(this.$store, 'Guest/size')
      },
      set(value) {
        this.$store.dispatch('Guest/save', value)
      },
    },
  },
  binder: isDev && '<text-input asr-bind-getters="Guest/size AS msg IS v-model VIA action Guest/save">',
})

export default { components: { TextInput },
  methods: {
    bindTextInput$1,
    bindTextInput$2,
    bindTextInput$3,
    bindTextInput$4,
    bindTextInput$5,
  },
}
</script>
