import { bindElement, changing, isDev, modelAt } from 'unplugin-vuex-asr/runtime'

const bindTextInput$hmwq = bindElement({
  computed: {
    msg: changing(({ $store, i }) => modelAt($store, ['rows', i, 'name'])),
  },
  binder: isDev && '<TextInput asr-bind-state="`rows[${i}].name AS msg IS v-model`">',
})

const Row = ({ i }) => bindTextInput$hmwq(<TextInput />, { i })
