<template>
  <router-view v-slot="{ Component }">
    <keep-alive include="CountingInput">
      <component :is="Component" v-bind="bindComponent$s95u(Component)" />
    </keep-alive>
  </router-view>
</template>

<script>
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindComponent$s95u = bind({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<component asr-bind-state="message AS msg IS v-model">',
})

export default {
  methods: {
    bindComponent$s95u,
  },
}
</script>
