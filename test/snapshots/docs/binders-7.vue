<template>
  <router-view v-slot="{ Component }">
    <keep-alive><component :is="Component" v-bind="bindComponent$66tn(Component)" /></keep-alive>
  </router-view>
</template>

<script>
import { mapState } from 'vuex'
import { bind, isDev, live } from 'unplugin-vuex-asr/runtime'

const bindComponent$66tn = bind({
  computed: {
    ...live(mapState({ name: (state) => state.User?.name })),
  },
  binder: isDev && '<component asr-bind-state="User/name">',
})

export default {
  methods: {
    bindComponent$66tn,
  },
}
</script>
