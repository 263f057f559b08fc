<script setup>
import TextInput from '../children/TextInput.vue'
import EditButton from '../forms/EditButton.vue'
import ResetButton from './ResetButton.vue'

const [writable, getter, id, method] = ['upper', 'loud', 'admin.editor', '$reset']

const adminEditorStore$1 = useEditor()
useLocale()

const { name$1, locale$1, open$1, reset$1, reset$2, reset$3 } = useMapped({
  methods: {
    ...mapActions(useEditor, { reset$1: '$reset', reset$2: '$reset' }),
    name$1() {
      return placeIn(useEditor(this.$pinia), ['byId', 'a', 'name'])
    },
    locale$1(writable) {
      return placeIn(
        useLocale(this.$pinia),
        keysIn(useLocale(this.$pinia), [...keysOf(writable)]),
      )
    },
    open$1(id) {
      return ['admin.editor'].includes(id)
        ? actionOf(storeNamed(id, { 'admin.editor': useEditor }, this.$pinia), 'open')
        : senderOf(this.$store, 'dispatch', `${id}/open`)
    },
    reset$3(method) {
      return actionOf(useEditor(this.$pinia), method)
    },
  },
})
</script>

<template>
  <div>
    <input id="title" v-model.trim="adminEditorStore$1.title" />
    <input id="entry" v-model="name$1().value" />
    <input id="upper" v-model="locale$1(writable).value" />
    <text-input id="lang" v-bind="bindTextInput$1()" />
    <text-input id="loud" v-bind="bindTextInput$2({ getter })" />
    <edit-button id="edit" @edit="adminEditorStore$1.open" />
    <edit-button id="changing" @edit="(...$args) => open$1(id)(...$args)" />
    <b id="reset" @click="reset$1" />
    <reset-button id="fixed-reset" :reset="reset$2" />
    <reset-button id="changing-reset" :reset="reset$3(method)" />
  </div>
</template>

<script>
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
  useMapped,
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
</script>
