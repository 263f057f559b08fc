<template>
  <div>
    <input id="title" v-model.trim="adminEditorTitle$" />
    <input id="entry" v-model="adminEditorByIdANameAt$().value" />
    <input id="upper" v-model="localeAt$(writable).value" />
    <text-input id="lang" v-model:msg="localeLang$" />
    <text-input id="loud" :msg="adminEditorAt$(getter)" @update:msg="ignoreMsg$c4j6" />
    <edit-button id="edit" @edit="adminEditorOpen$" />
    <edit-button id="changing" @edit="(...$args) => openAt$(id)(...$args)" />
    <b id="reset" @click="adminEditorReset$" />
    <reset-button id="fixed-reset" :reset="adminEditorReset$" />
    <reset-button id="changing-reset" :reset="adminEditorAt$9ynf(method)" />
  </div>
</template>

<script>
import TextInput from '../children/TextInput.vue'
import EditButton from '../forms/EditButton.vue'
import ResetButton from './ResetButton.vue'
import { mapActions, mapWritableState } from 'pinia'
import {
  actionOf,
  ignoreWrite,
  isDev,
  keysIn,
  keysOf,
  placeIn,
  readPath,
  senderOf,
  storeNamed,
} from 'unplugin-vuex-asr/runtime'
import { useEditor, useLocale } from './stores/editor.js'

export default {
  components: { EditButton, ResetButton, TextInput },
  data: () => ({ writable: 'upper', getter: 'loud', id: 'admin.editor', method: '$reset' }),
  computed: {
    ...mapWritableState(useEditor, { adminEditorTitle$: 'title' }),
    ...mapWritableState(useLocale, { localeLang$: 'lang' }),
  },
  methods: {
    ...mapActions(useEditor, { adminEditorOpen$: 'open', adminEditorReset$: '$reset' }),
    adminEditorByIdANameAt$() {
      return placeIn(useEditor(this.$pinia), ['byId', 'a', 'name'])
    },
    localeAt$(writable) {
      return placeIn(
        useLocale(this.$pinia),
        keysIn(useLocale(this.$pinia), [...keysOf(writable)]),
      )
    },
    adminEditorAt$(getter) {
      return readPath(
        useEditor(this.$pinia),
        keysIn(useEditor(this.$pinia), [...keysOf(getter)]),
      )
    },
    ignoreMsg$c4j6: ignoreWrite('msg', isDev && '<text-input :asr-bind-state="`admin.editor/${getter} AS msg`">'),
    openAt$(id) {
      return ['admin.editor'].includes(id)
        ? actionOf(storeNamed(id, { 'admin.editor': useEditor }, this.$pinia), 'open')
        : senderOf(this.$store, 'dispatch', `${id}/open`)
    },
    adminEditorAt$9ynf(method) {
      return actionOf(useEditor(this.$pinia), method)
    },
  },
  created() {
    useEditor(this.$pinia)
    useLocale(this.$pinia)
  },
}
</script>
