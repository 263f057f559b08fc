<template>
  <user-form v-bind="UserForm$1()" />
  <user-form v-bind="UserForm$2()" />
</template>

<script>
import { bind, changing, deepModel, deepVia, isDev, senderOf } from 'unplugin-vuex-asr/runtime'

const UserForm$1 = bind({
  tag: 'user-form',
  computed: {
    user: deepModel(['user']),
  },
  binder: isDev && '<user-form asr-bind-state="user IS v-model.deep">',
})

const UserForm$2 = bind({
  tag: 'user-form',
  computed: {
    user: changing(
      ({ $store }) => deepVia(
        $store,
        ['user'],
        senderOf($store, 'dispatch', 'saveUser'),
      ),
    ),
  },
  binder: isDev && '<user-form asr-bind-state="user IS v-model.deep VIA action saveUser">',
})

export default {
  methods: {
    UserForm$1,
    UserForm$2,
  },
}
</script>
