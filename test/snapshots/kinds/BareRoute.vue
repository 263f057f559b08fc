<template>
  <div><router-view v-slot="{ Component }"><component :is="Component" v-bind="bindRouterView$s95u(Component)" /></router-view></div>
</template>

<script>
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindRouterView$s95u = bind({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<router-view asr-bind-state="message AS msg IS v-model">',
})

export default {
  methods: {
    bindRouterView$s95u,
  },
}
</script>
