<template>
  <div>
    <prop-input id="prop" v-model:msg.trim="formName$" />
    <text-input id="member" v-model:msg.number="formAge$" />
    <prop-input id="changing" v-model:msg.trim="formAt$(key).value" />
  </div>
</template>

<script>
import PropInput from '../children/PropInput.vue'
import TextInput from '../children/TextInput.vue'
import { keysOf, model, modelAt, statePathOf } from 'unplugin-vuex-asr/runtime'

export default {
  components: { PropInput, TextInput }, data: () => ({ key: 'bio' }),
  computed: {
    formName$: model(['Form', 'name']),
    formAge$: model(['Form', 'age']),
  },
  methods: {
    formAt$(key) {
      return modelAt(this.$store, statePathOf(this.$store, ['Form', ...keysOf(key)]))
    },
  },
}
</script>
