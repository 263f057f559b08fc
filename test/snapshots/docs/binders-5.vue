<template>
  <user-form v-bind="bindUserForm$0wkj()" />
  <user-form v-bind="bindUserForm$mh55()" />
</template>

<script>
import { bind, changing, deepModel, deepVia, isDev, senderOf } from 'unplugin-vuex-asr/runtime'

const bindUserForm$0wkj = bind({
  tag: 'user-form',
  computed: {
    user: deepModel(['user']),
  },
  binder: isDev && '<user-form asr-bind-state="user IS v-model.deep">',
})

const bindUserForm$mh55 = bind({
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
    bindUserForm$0wkj,
    bindUserForm$mh55,
  },
}
</script>
