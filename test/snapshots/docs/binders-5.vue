<template>
  <user-form v-bind="bindUserForm$1()" />
  <user-form v-bind="bindUserForm$2()" />
</template>

<script>
import { bind, changing, deepModel, deepVia, isDev, senderOf } from 'unplugin-vuex-asr/runtime'

const bindUserForm$1 = bind({
  tag: 'user-form',
  computed: {
    user: deepModel(['user']),
  },
  binder: isDev && '<user-form asr-bind-state="user IS v-model.deep">',
})

const bindUserForm$2 = bind({
  tag: 'user-form',
  computed: {
    user: changing(
      ({ $store }) => deepVia($store, ['user'], senderOf($store, 'dispatch', 'saveUser')),
    ),
  },
  binder: isDev && '<user-form asr-bind-state="user IS v-model.deep VIA action saveUser">',
})

export default {
  methods: {
    bindUserForm$1,
    bindUserForm$2,
  },
}
</script>
