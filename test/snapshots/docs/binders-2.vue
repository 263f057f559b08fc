<template>
  <text-input v-bind="bindTextInput$1()" />
  <text-input v-bind="bindTextInput$2()" />
  <text-input v-bind="bindTextInput$3()" />
</template>

<script>
import { bind, isDev, model, readGetter, readState } from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bind({
  tag: 'text-input',
  computed: {
    msg: model(['form', 'address', 'city']),
  },
  binder: isDev && '<text-input asr-bind-state="form.address.city AS msg IS v-model">',
})

const bindTextInput$2 = bind({
  tag: 'text-input',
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

const bindTextInput$3 = bind({
  tag: 'text-input',
  computed: {
    msg: {
      get() {
        return readGetter(this.$store, 'User/fullName')
      },
      set(value) {
        this.$store.dispatch('User/save', value)
      },
    },
  },
  binder: isDev && '<text-input asr-bind-getters="User/fullName AS msg IS v-model VIA action User/save">',
})

export default {
  methods: {
    bindTextInput$1,
    bindTextInput$2,
    bindTextInput$3,
  },
}
</script>
