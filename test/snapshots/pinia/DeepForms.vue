<template>
  <div>
    <UserForm id="direct" v-bind="bindUserForm$ewdd()" />
    <UserForm id="via" v-bind="bindUserForm$eanu()" />
  </div>
</template>

<script>
import UserForm from '../deep/UserForm.vue'
import { mapWritableState } from 'pinia'
import { bind, changing, deepIn, isDev } from 'unplugin-vuex-asr/runtime'
import { useAccount } from './stores/account.js'

const bindUserForm$ewdd = bind({
  tag: 'UserForm',
  computed: {
    ...mapWritableState(useAccount, ['user']),
  },
  binder: isDev && '<UserForm asr-bind-state="account/user IS v-model.deep">',
})

const bindUserForm$eanu = bind({
  tag: 'UserForm',
  computed: {
    user: changing(
      ({ $pinia }) => deepIn(useAccount($pinia), ['user'], useAccount($pinia).setUser),
    ),
  },
  binder: isDev && '<UserForm asr-bind-state="account/user IS v-model.deep VIA account/setUser">',
})

export default {
  components: { UserForm },
  methods: {
    bindUserForm$ewdd,
    bindUserForm$eanu,
  },
  created() {
    useAccount(this.$pinia)
  },
}
</script>
