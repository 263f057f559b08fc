<template>
  <text-input v-model:msg="message$" :size="userSize$" :save="userSave$" @vue:mounted="logTextInput$4na8({ config: config$, msg: message$, size: userSize$, save: userSave$ })" />
</template>

<script>
import TextInput from '../children/TextInput.vue'
import { mapActions, mapGetters, mapState } from 'vuex'
import { isDev, logBound, model } from 'unplugin-vuex-asr/runtime'

export default {
  components: { TextInput },
  computed: {
    ...mapState({ config$: (state) => state.config }),
    ...mapGetters({ userSize$: 'User/size' }),
    message$: model(['message']),
  },
  methods: {
    ...mapActions({ userSave$: 'User/save' }),
    logTextInput$4na8: logBound(isDev && '<text-input asr-bind-config="config" asr-debug>'),
  },
}
</script>
