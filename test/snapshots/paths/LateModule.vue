<template>
  <div>
    <component id="state" :is="TextInput$1()" />
    <component id="getter" :is="TextInput$2()" />
  </div>
</template>

<script>
import TextInput from '../children/TextInput.vue'
import { resolveComponent } from 'vue'
import { mapGetters, mapState } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="Late/name AS msg IS v-model"
const TextInput$1 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: model(mapState({ msg: state => state.Late?.name }).msg, ['Late', 'name']),
  },
  binder: isDev && '<text-input asr-bind-state="Late/name AS msg IS v-model">',
})

// asr-bind-getters="Late/loud AS msg"
const TextInput$2 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    ...mapGetters({ msg: 'Late/loud' }),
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
    TextInput$1,
    TextInput$2,
  },
}
</script>
