<template>
  <router-view v-slot="{ Component }">
    <keep-alive><component :is="Component" v-bind="bindComponent$us39(Component)" /></keep-alive>
  </router-view>
</template>

<script>
import { mapState } from 'vuex'
import { bind, isDev, live } from 'unplugin-vuex-asr/runtime'

const bindComponent$us39 = bind({
  computed: {
    ...live(mapState({ name: (state) => state.User?.name })),
  },
  binder: isDev && '<component asr-bind-state="User/name">',
})

export default {
  methods: {
    bindComponent$us39,
  },
}
</script>
