<template>
  <div>
    <UserForm id="direct" v-bind="bindUserForm$1()" />
    <UserForm id="via" v-bind="bindUserForm$2()" />
  </div>
</template>

<script>
import UserForm from '../deep/UserForm.vue'
import { mapWritableState } from 'pinia'
import { bindMembers, changing, deepIn, isDev } from 'unplugin-vuex-asr/runtime'
import { useAccount } from './stores/account.js'

const bindUserForm$1 = bindMembers({
  computed: {
    ...mapWritableState(useAccount, ['user']),
  },
  binder: isDev && '<UserForm asr-bind-state="account/user IS v-model.deep">',
})

const bindUserForm$2 = bindMembers({
  computed: {
    user: changing(
      ({ $pinia }) => deepIn(useAccount($pinia), ['user'], useAccount($pinia).setUser),
    ),
  },
  binder: isDev && '<UserForm asr-bind-state="account/user IS v-model.deep VIA account/setUser">',
})

export default { components: { UserForm },
  methods: { bindUserForm$1, bindUserForm$2 },
  created() {
    useAccount(this.$pinia)
  },
}
</script>
