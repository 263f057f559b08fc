<script setup>
import TextInput from '../children/TextInput.vue'
import EditButton from '../forms/EditButton.vue'
import ResetButton from './ResetButton.vue'
import { getCurrentInstance } from 'vue'
import { getActivePinia } from 'pinia'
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

const [writable, getter, id, method] = ['upper', 'loud', 'admin.editor', '$reset']

const adminEditorStore$ = useEditor()
const adminEditorByIdANameAt$ = () => placeIn(adminEditorStore$, ['byId', 'a', 'name'])
const localeStore$ = useLocale()
const localeAt$ = (writable) => placeIn(
  localeStore$,
  keysIn(localeStore$, [...keysOf(writable)]),
)
const adminEditorAt$ = (getter) => readPath(
  adminEditorStore$,
  keysIn(adminEditorStore$, [...keysOf(getter)]),
)
const ignoreMsg$c4j6 = ignoreWrite('msg', isDev && '<text-input :asr-bind-state="`admin.editor/${getter} AS msg`">')
const pinia$ = getActivePinia()
const instance$ = getCurrentInstance()
const openAt$ = (id) => ['admin.editor'].includes(id)
  ? actionOf(storeNamed(id, { 'admin.editor': useEditor }, pinia$), 'open')
  : senderOf(instance$.proxy.$store, 'dispatch', `${id}/open`)
const adminEditorReset$ = (...args) => adminEditorStore$.$reset(...args)
const adminEditorAt$ie1y = (method) => actionOf(adminEditorStore$, method)
</script>

<template>
  <div>
    <input id="title" v-model.trim="adminEditorStore$.title" />
    <input id="entry" v-model="adminEditorByIdANameAt$().value" />
    <input id="upper" v-model="localeAt$(writable).value" />
    <text-input id="lang" v-model:msg="localeStore$.lang" />
    <text-input id="loud" :msg="adminEditorAt$(getter)" @update:msg="ignoreMsg$c4j6" />
    <edit-button id="edit" @edit="adminEditorStore$.open" />
    <edit-button id="changing" @edit="(...$args) => openAt$(id)(...$args)" />
    <b id="reset" @click="adminEditorReset$" />
    <reset-button id="fixed-reset" :reset="adminEditorReset$" />
    <reset-button id="changing-reset" :reset="adminEditorAt$ie1y(method)" />
  </div>
</template>
