import PropInput from '../children/PropInput.vue'
import TextInput from '../children/TextInput.vue'
import { bindElement, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindTextInput$s95u = bindElement({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<TextInput asr-bind-state="message AS msg IS v-model">',
})

const bindPropInput$s95u = bindElement({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<PropInput asr-bind-state="message AS msg IS v-model">',
})

export default {
  data: () => ({ content: null }),
  methods: {
    open() {
      this.content = () => body
      const body = [
        bindTextInput$s95u(<TextInput id="member" />),
        bindPropInput$s95u(<PropInput id="prop" />),
      ]
    },
  },
  render() {
    return <div>{this.content?.()}</div>
  },
}
