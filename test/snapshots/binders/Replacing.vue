<template>
  <div>
    <own-members
      id="bound"
      v-bind="bindOwnMembers$7zk0()"


    />
    <own-members id="unbound" />
  </div>
</template>

<script>
import OwnMembers from '../children/OwnMembers.vue'
import { mapGetters, mapMutations, mapState } from 'vuex'
import { bind, isDev } from 'unplugin-vuex-asr/runtime'

const bindOwnMembers$7zk0 = bind({
  tag: 'own-members',
  computed: {
    ...mapState({
      fromData: (state) => state.message,
      fromMixin: (state) => state.count,
      withSetter: (state) => state.User?.name,
      wasMethod: (state) => state.is,
    }),
    ...mapGetters({ fromComputed: 'double' }),
  },
  methods: {
    ...mapMutations({ rename: 'User/rename', wasComputed: 'INCREMENT' }),
  },
  binder: isDev && '<own-members asr-bind-state="message AS fromData, count AS fromMixin, User/name AS withSetter, is AS wasMethod" asr-bind-getters="double AS fromComputed" asr-bind-mutations="User/rename AS rename, INCREMENT AS wasComputed">',
})

export default {
  components: { OwnMembers },
  methods: {
    bindOwnMembers$7zk0,
  },
}
</script>
