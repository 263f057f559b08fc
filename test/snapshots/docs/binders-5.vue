<template>
  <user-form v-bind="bindUserForm$z5pa()" />
  <user-form v-bind="bindUserForm$y1b4()" />
</template>

<script>
import { bind, changing, deepModel, deepVia, isDev, senderOf } from 'unplugin-vuex-asr/runtime'

const bindUserForm$z5pa = bind({
  tag: 'user-form',
  computed: {
    user: deepModel(['user']),
  },
  binder: isDev && '<user-form asr-bind-state="user IS v-model.deep">',
})

const bindUserForm$y1b4 = bind({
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
    bindUserForm$z5pa,
    bindUserForm$y1b4,
  },
}
</script>
