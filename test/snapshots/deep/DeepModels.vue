<template>
  <div>
    <user-form v-if="way === 'member'" ref="form" v-bind="bindUserForm$1()" />
    <fed-form v-if="way === 'prop'" ref="form" v-model:user="user$1" />
    <fed-form v-if="way === 'changing'" ref="form" v-model:user="user$2(field).value" />
    <user-form v-if="way === 'config'" ref="form" v-bind="bindUserForm$2()" />
    <user-form v-if="way === 'mutation'" ref="form" v-bind="bindUserForm$3()" />
    <fed-form v-if="way === 'action'" ref="form" v-model:user="user$3" />
  </div>
</template>

<script>
import FedForm from './FedForm.vue'
import UserForm from './UserForm.vue'
import { mapState } from 'vuex'
import {
  bindMembers,
  changing,
  deepAt,
  deepModel,
  deepVia,
  isDev,
  keysOf,
  live,
  senderOf,
  statePathOf,
} from 'unplugin-vuex-asr/runtime'

const bindUserForm$1 = bindMembers({
  computed: {
    user: deepModel(['user']),
  },
  binder: isDev && '<user-form asr-bind-state="user IS v-model.deep">',
})

const bindUserForm$2 = bindMembers({
  computed: {
    ...live(mapState({ deepConfig: (state) => state.deepConfig })),
    user: deepModel(['user']),
  },
  binder: isDev && '<user-form asr-bind-config="deepConfig">',
})

const bindUserForm$3 = bindMembers({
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
    user$1: deepModel(['user']),
    user$3: changing(
      ({ $store }) => deepVia($store, 'user', senderOf($store, 'dispatch', 'saveUser')),
    ),
  },
  methods: {
    user$2(field) {
      return deepAt(this.$store, statePathOf(this.$store, [...keysOf(field)]))
    },
    bindUserForm$1,
    bindUserForm$2,
    bindUserForm$3,
  },
}
</script>
