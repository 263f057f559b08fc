<template>
  <div>
    <text-input id="state" v-bind="bindTextInput$1()" />
    <text-input id="getter" v-bind="bindTextInput$2()" />
  </div>
</template>

<script>
import TextInput from '../children/TextInput.vue'
import { mapGetters } from 'vuex'
import { bindMembers, isDev, live, model } from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bindMembers({
  computed: {
    msg: model(['Late', 'name']),
  },
  binder: isDev && '<text-input asr-bind-state="Late/name AS msg IS v-model">',
})

const bindTextInput$2 = bindMembers({
  computed: {
    ...live(mapGetters({ msg: 'Late/loud' })),
  },
  binder: isDev && '<text-input asr-bind-getters="Late/loud AS msg">',
})

const late = {
  namespaced: true,
  state: () => ({ name: 'late' }),
  getters: { loud: (state) => state.name?.toUpperCase() },
}

export default {
  components: { TextInput },
  methods: {
    register() {
      this.$store.registerModule('Late', late)
    },
    bindTextInput$1,
    bindTextInput$2,
  },
}
</script>
