<template>
  <text-input v-bind="bindTextInput$1()" />
</template>

<script>
import TextInput from '../children/TextInput.vue'
import { mapActions, mapGetters, mapState } from 'vuex'
import { bind, isDev, live, model } from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bind({
  tag: 'text-input',
  computed: {
    ...live(mapState({ config: (state) => state.config })),
    ...live(mapGetters({ size: 'User/size' })),
    msg: model(['message']),
  },
  methods: {
    ...mapActions({ save: 'User/save' }),
  },
  debug: isDev,
  binder: isDev && '<text-input asr-bind-config="config" asr-debug>',
})

export default { components: { TextInput }, methods: { bindTextInput$1 } }
</script>
