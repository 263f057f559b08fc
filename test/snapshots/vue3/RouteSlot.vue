<template>
  <router-view v-slot="{ Component }">
    <keep-alive include="CountingInput">
      <component :is="Component$1(Component)" />
    </keep-alive>
  </router-view>
</template>

<script>
import { mapState } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="message AS msg IS v-model"
const Component$1 = bind({
  computed: {
    msg: model(mapState({ msg: state => state.message }).msg, ['message']),
  },
  binder: isDev && '<component asr-bind-state="message AS msg IS v-model">',
})

export default {
  methods: { Component$1 },
}
</script>
