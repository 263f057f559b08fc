import { defineComponent, ref } from 'vue'
import TextInput from '../children/TextInput.vue'
import { mapGetters } from 'vuex'
import {
  bindElement,
  changing,
  isDev,
  model,
  modelAt,
  passedMember,
  passedVariable,
} from 'unplugin-vuex-asr/runtime'

const bindTextInput$s95u = bindElement({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<TextInput asr-bind-state="message AS msg IS v-model">',
})

const bindTextInput$hmwq = bindElement({
  computed: {
    msg: changing(({ $store, i }) => modelAt($store, ['rows', i, 'name'])),
  },
  binder: isDev && '<TextInput asrBindState="`rows[${i}].name AS msg IS v-model`">',
})

const bindGlobalInput$xdny = bindElement({
  computed: {
    msg: changing(({ owner }) => passedMember(owner, 'double')),
  },
  binder: isDev && '<global-input asr-pass="double AS msg">',
})

const bindTextInput$gqpg = bindElement({
  computed: {
    msg: changing(({ draft }) => passedVariable(draft, 'draft')),
  },
  binder: isDev && '<TextInput asr-pass="draft AS msg">',
})

export default defineComponent({
  computed: {
    ...mapGetters(['double']),
  },
  render() {
    return (
      <div>
        {bindTextInput$s95u(<TextInput id="fixed" />)}
        {[0, 1].map((i) => (
          bindTextInput$hmwq(<TextInput id={`row${i}`} />, { i })
        ))}
        {bindGlobalInput$xdny(<global-input id="member"></global-input>, { owner: this })}
        {bindTextInput$gqpg(<TextInput id="variable" />, { draft })}
        <output>{draft.value}</output>
      </div>
    )
  },
})

const draft = ref('draft')
