<template>
  <router-view v-slot="{ Component }">
    <keep-alive include="CountingInput">
      <component :is="Component" v-bind="bindComponent$1(Component)" />
    </keep-alive>
  </router-view>
</template>

<script>
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindComponent$1 = bind({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<component asr-bind-state="message AS msg IS v-model">',
})

export default {
  methods: {
    bindComponent$1,
  },
}
</script>
