<template>
  <component :is="GlobalInput$1()" />
</template>

<script>
import { resolveComponent } from 'vue'
import { mapState } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="message AS msg IS v-model"
const GlobalInput$1 = bind({
  child: () => resolveComponent("global-input"),
  computed: {
    msg: model(mapState({ msg: state => state.message }).msg, ['message']),
  },
  binder: isDev && '<global-input asr-bind-state="message AS msg IS v-model">',
})

export default {
  methods: { GlobalInput$1 },
}
</script>
