<template>
  <text-input v-bind="bindTextInput$6d43()" />
  <text-input v-bind="bindTextInput$cow9()" />
  <text-input v-bind="bindTextInput$lw4c()" />
</template>

<script>
import {
  bind,
  changing,
  isDev,
  modelAt,
  readGetter,
  readState,
} from 'unplugin-vuex-asr/runtime'

const bindTextInput$6d43 = bind({
  tag: 'text-input',
  computed: {
    msg: changing(({ $store }) => modelAt($store, ['form', 'address', 'city'])),
  },
  binder: isDev && '<text-input asr-bind-state="form.address.city AS msg IS v-model">',
})

const bindTextInput$cow9 = bind({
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

const bindTextInput$lw4c = bind({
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
    bindTextInput$6d43,
    bindTextInput$cow9,
    bindTextInput$lw4c,
  },
}
</script>
