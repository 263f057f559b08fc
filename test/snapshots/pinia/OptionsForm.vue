<template>
  <div>
    <input id="title" v-model.trim="title$1" />
    <input id="entry" v-model="name$1().value" />
    <input id="upper" v-model="locale$1(writable).value" />
    <text-input id="lang" v-bind="bindTextInput$1()" />
    <text-input id="loud" v-bind="bindTextInput$2({ getter })" />
    <edit-button id="edit" @edit="open$1" />
    <edit-button id="changing" @edit="(...$args) => open$2(id)(...$args)" />
    <b id="reset" @click="reset$1" />
    <reset-button id="fixed-reset" :reset="reset$2" />
    <reset-button id="changing-reset" :reset="reset$3(method)" />
  </div>
</template>

<script>
import TextInput from '../children/TextInput.vue'
import EditButton from '../forms/EditButton.vue'
import ResetButton from './ResetButton.vue'
import { mapActions, mapWritableState } from 'pinia'
import {
  actionOf,
  bindChangingMembers,
  bindMembers,
  isDev,
  keysIn,
  keysOf,
  placeIn,
  readPath,
  senderOf,
  storeNamed,
} from 'unplugin-vuex-asr/runtime'
import { useEditor, useLocale } from './stores/editor.js'

const bindTextInput$1 = bindMembers({
  computed: {
    ...mapWritableState(useLocale, { msg: 'lang' }),
  },
  binder: isDev && '<text-input asr-bind-state="locale/lang AS msg IS v-model">',
})

const bindTextInput$2 = bindChangingMembers({
  computed: {
    msg: ({ $pinia, getter }) => readPath(
      useEditor($pinia),
      keysIn(useEditor($pinia), [...keysOf(getter)]),
    ),
  },
  binder: isDev && '<text-input :asr-bind-state="`admin.editor/${getter} AS msg`">',
})

export default {
  components: { EditButton, ResetButton, TextInput },
  data: () => ({ writable: 'upper', getter: 'loud', id: 'admin.editor', method: '$reset' }),
  computed: {
    ...mapWritableState(useEditor, { title$1: 'title' }),
  },
  methods: {
    ...mapActions(useEditor, { open$1: 'open', reset$1: '$reset', reset$2: '$reset' }),
    name$1() {
      return placeIn(useEditor(this.$pinia), ['byId', 'a', 'name'])
    },
    locale$1(writable) {
      return placeIn(
        useLocale(this.$pinia),
        keysIn(useLocale(this.$pinia), [...keysOf(writable)]),
      )
    },
    open$2(id) {
      return ['admin.editor'].includes(id)
        ? actionOf(storeNamed(id, { 'admin.editor': useEditor }, this.$pinia), 'open')
        : senderOf(this.$store, 'dispatch', `${id}/open`)
    },
    reset$3(method) {
      return actionOf(useEditor(this.$pinia), method)
    },
    bindTextInput$1,
    bindTextInput$2,
  },
  created() {
    useEditor(this.$pinia)
    useLocale(this.$pinia)
  },
}
</script>
