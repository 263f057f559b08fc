<template>
  <div>
    <user-form v-if="way === 'member'" ref="form" v-bind="bindUserForm$z5pa()" />
    <fed-form v-if="way === 'prop'" ref="form" v-model:user="userDeep$" />
    <fed-form v-if="way === 'changing'" ref="form" v-model:user="deepAt$(field).value" />
    <user-form v-if="way === 'config'" ref="form" v-bind="bindUserForm$j9jx()" />
    <user-form v-if="way === 'mutation'" ref="form" v-bind="bindUserForm$wnvi()" />
    <fed-form v-if="way === 'action'" ref="form" v-model:user="userDeepViaSaveUser$" />
  </div>
</template>

<script>
import FedForm from './FedForm.vue'
import UserForm from './UserForm.vue'
import { mapState } from 'vuex'
import {
  bind,
  changing,
  deepAt,
  deepModel,
  deepVia,
  isDev,
  keysOf,
  senderOf,
  statePathOf,
} from 'unplugin-vuex-asr/runtime'

const bindUserForm$z5pa = bind({
  tag: 'user-form',
  computed: {
    user: deepModel(['user']),
  },
  binder: isDev && '<user-form asr-bind-state="user IS v-model.deep">',
})

const bindUserForm$j9jx = bind({
  tag: 'user-form',
  computed: {
    ...mapState({ deepConfig: (state) => state.deepConfig }),
    user: deepModel(['user']),
  },
  binder: isDev && '<user-form asr-bind-config="deepConfig">',
})

const bindUserForm$wnvi = bind({
  tag: 'user-form',
  computed: {
    user: changing(
      ({ $store }) => deepVia($store, ['user'], senderOf($store, 'commit', 'setUser')),
    ),
  },
  binder: isDev && '<user-form asr-bind-state="user IS v-model.deep VIA setUser">',
})

export default {
  components: { FedForm, UserForm },
  provide() {
    return { updates: this.updates }
  },
  props: { way: String, updates: { type: Object, default: () => ({ push() {} }) } },
  data: () => ({ field: 'user' }),
  computed: {
    own: deepModel(['user']),
    userDeep$: deepModel(['user']),
    userDeepViaSaveUser$: changing(
      ({ $store }) => deepVia($store, 'user', senderOf($store, 'dispatch', 'saveUser')),
    ),
  },
  methods: {
    deepAt$(field) {
      return deepAt(this.$store, statePathOf(this.$store, [...keysOf(field)]))
    },
    bindUserForm$z5pa,
    bindUserForm$j9jx,
    bindUserForm$wnvi,
  },
}
</script>
