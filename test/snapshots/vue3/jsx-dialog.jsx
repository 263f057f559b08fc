import PropInput from '../children/PropInput.vue'
import TextInput from '../children/TextInput.vue'
import { bindElement, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bindElement({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<TextInput asr-bind-state="message AS msg IS v-model">',
})

const bindPropInput$1 = bindElement({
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
        bindTextInput$1(<TextInput id="member" />),
        bindPropInput$1(<PropInput id="prop" />),
      ]
    },
  },
  render() {
    return <div>{this.content?.()}</div>
  },
}
