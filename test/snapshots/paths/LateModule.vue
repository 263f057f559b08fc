<template>
  <div>
    <text-input id="state" v-model:msg="lateName$" />
    <text-input id="getter" :msg="lateLoud$" @update:msg="ignoreMsg$gvfg" />
  </div>
</template>

<script>
import TextInput from '../children/TextInput.vue'
import { mapGetters } from 'vuex'
import { ignoreWrite, isDev, live, model } from 'unplugin-vuex-asr/runtime'

const late = {
  namespaced: true,
  state: () => ({ name: 'late' }),
  getters: { loud: (state) => state.name?.toUpperCase() },
}

export default {
  components: { TextInput },
  computed: {
    ...live(mapGetters({ lateLoud$: 'Late/loud' })),
    lateName$: model(['Late', 'name']),
  },
  methods: {
    register() {
      this.$store.registerModule('Late', late)
    },
    ignoreMsg$gvfg: ignoreWrite('msg', isDev && '<text-input asr-bind-getters="Late/loud AS msg">'),
  },
}
</script>
