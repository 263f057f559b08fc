<template>
  <div><router-view v-slot="{ Component }" ><component :is="RouterView$1(Component)" /></router-view></div>
</template>

<script>
import { mapState } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="message AS msg IS v-model"
const RouterView$1 = bind({
  computed: {
    msg: model(mapState({ msg: state => state.message }).msg, ['message']),
  },
  binder: isDev && '<router-view asr-bind-state="message AS msg IS v-model">',
})

export default {
  methods: { RouterView$1 },
}
</script>
