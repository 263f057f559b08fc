<template>
  <component :is="TextInput$1()" />
</template>

<script>
import TextInput from '../children/TextInput.vue'
import { resolveComponent } from 'vue'
import { mapActions, mapGetters, mapState } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

// asr-bind-config="config" asr-debug
const TextInput$1 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    ...mapState({ config: state => state.config }),
    ...mapGetters({ size: 'User/size' }),
    msg: model(mapState({ msg: state => state.message }).msg, ['message']),
  },
  methods: {
    ...mapActions({ save: 'User/save' }),
  },
  debug: isDev,
  binder: isDev && '<text-input asr-bind-config="config" asr-debug>',
})

export default { components: { TextInput },
  methods: {
    TextInput$1,
  },
}
</script>
