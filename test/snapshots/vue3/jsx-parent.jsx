import { defineComponent, ref } from 'vue'
import TextInput from '../children/TextInput.vue'
import { resolveComponent, unref } from 'vue'
import { mapGetters, mapState } from 'vuex'
import {
  bind,
  isDev,
  model,
  readMember,
  readModel,
  writeMember,
  writeState,
  writeVariable,
} from 'unplugin-vuex-asr/runtime'

// asr-bind-state="message AS msg IS v-model"
const TextInput$1 = bind({
  computed: {
    msg: model(mapState({ msg: state => state.message }).msg, ['message']),
  },
  binder: isDev && '<TextInput asr-bind-state="message AS msg IS v-model">',
})

// asrBindState="`rows[${i}].name AS msg IS v-model`"
const TextInput$2 = bind({
  computed: {
    msg: {
      get() {
        return readModel(this.$store, ['rows', this.asr$i, 'name'])
      },
      set(value) {
        writeState(this.$store, ['rows', this.asr$i, 'name'], value)
      },
    },
  },
  binder: isDev && '<TextInput asrBindState="`rows[${i}].name AS msg IS v-model`">',
})

// asr-pass="double AS msg"
const GlobalInput$1 = bind({
  child: () => resolveComponent("global-input"),
  computed: {
    msg: {
      get() {
        return readMember(this.asr$owner, 'double')
      },
      set(value) {
        writeMember(this.asr$owner, 'double', value)
      },
    },
  },
  binder: isDev && '<global-input asr-pass="double AS msg">',
})

// asr-pass="draft AS msg"
const TextInput$3 = bind({
  computed: {
    msg: {
      get() {
        return unref(this.asr$draft)
      },
      set(value) {
        writeVariable(this.asr$draft, 'draft', value)
      },
    },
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
        {(Bound$1 => <Bound$1 id="fixed" />)(TextInput$1(TextInput))}
        {[0, 1].map((i) => (
          (Bound$2 => <Bound$2 id={`row${i}`} />)(TextInput$2(TextInput, { asr$i: i }))
        ))}
        {(Bound$3 => <Bound$3 id="member"></Bound$3>)(GlobalInput$1({ asr$owner: this }))}
        {(Bound$4 => <Bound$4 id="variable" />)(TextInput$3(TextInput, { asr$draft: draft }))}
        <output>{draft.value}</output>
      </div>
    )
  },
})

const draft = ref('draft')
