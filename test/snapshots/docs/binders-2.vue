<template>
  <text-input v-bind="bindTextInput$i0kw()" />
  <text-input v-bind="bindTextInput$ouch()" />
  <text-input v-bind="bindTextInput$8mox()" />
</template>

<script>
import { bind, isDev, model, readGetter, readState } from 'unplugin-vuex-asr/runtime'

const bindTextInput$i0kw = bind({
  tag: 'text-input',
  computed: {
    msg: model(['form', 'address', 'city']),
  },
  binder: isDev && '<text-input asr-bind-state="form.address.city AS msg IS v-model">',
})

const bindTextInput$ouch = bind({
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

const bindTextInput$8mox = bind({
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
    bindTextInput$i0kw,
    bindTextInput$ouch,
    bindTextInput$8mox,
  },
}
</script>
