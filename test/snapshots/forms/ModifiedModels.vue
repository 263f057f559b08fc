<template>
  <div>
    <prop-input id="prop" v-model:msg.trim="msg$1" />
    <text-input id="member" v-bind="bindTextInput$1()" />
    <prop-input id="changing" v-model:msg.trim="msg$2(key).value" />
  </div>
</template>

<script>
import PropInput from '../children/PropInput.vue'
import TextInput from '../children/TextInput.vue'
import {
  bindMembers,
  isDev,
  keysOf,
  model,
  modelAt,
  modified,
  statePathOf,
} from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bindMembers({
  computed: {
    ...modified({ msg: model(['Form', 'age']) }, { number: true }),
  },
  binder: isDev && '<text-input asr-bind-state="Form/age AS msg IS v-model.number">',
})

export default { components: { PropInput, TextInput }, data: () => ({ key: 'bio' }),
  computed: { msg$1: model(['Form', 'name']) },
  methods: {
    msg$2(key) {
      return modelAt(this.$store, statePathOf(this.$store, ['Form', ...keysOf(key)]))
    },
    bindTextInput$1,
  },
}
</script>
