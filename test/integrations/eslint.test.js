import { join } from 'node:path'
import js from '@eslint/js'
import { ESLint } from 'eslint'
import vue from 'eslint-plugin-vue'
import vuexAsr from 'unplugin-vuex-asr/eslint'
import { expect, test } from 'vitest'
import { makeProject, writeFiles } from '../support/paths.js'
import { storeOf } from '../support/verdicts.js'

const STORE = storeOf(
  `{ getters: { total() {} }, modules: { User: { namespaced: true, state: { name: '' }, mutations: { rename() {} } } } }`,
)

function linterFor(files = { 'store.js': STORE }) {
  const root = makeProject({ 'TheChild.vue': '<template>{{ message }}</template>', ...files })
  const overrideConfig = [
    js.configs.recommended,
    ...vue.configs['flat/essential'],
    vuexAsr.configs.recommended,
  ]
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig })
  const lint = async (text, name = 'App.vue') =>
    (await eslint.lintText(text, { filePath: join(root, name) }))[0].messages
  return Object.assign(lint, { root })
}
const lint = linterFor()

const component = (markup, script = '') =>
  `<script setup>\nimport TheChild from './TheChild.vue'\n${script}\n</script>\n<template>${markup}</template>`

test('defineVuex is declared, and what asr-pass names is used', async () => {
  const messages = await lint(
    component(
      `<TheChild v-for="(row, i) in 3" :key="i" asr-pass="row.a AS message" />
       <TheChild v-for="(other, i) in 3" :key="i" asr-pass="total AS message" />`,
      `const { total } = defineVuex({ getters: ['total'] })\nconst spare = 1`,
    ),
  )
  expect(messages.map(({ message }) => message)).toEqual([
    "'spare' is assigned a value but never used.",
  ])
})

test.for([
  ['known-names', 'asr-bind-state="User/nmae AS message"', 'User/name AS message'],
  ['known-names', 'asr-bind-state="User/nmae AS :message"', 'User/name AS :message'],
  ['known-names', 'asr-bind-mutations="User/renam AS message"', 'User/rename AS message'],
  ['known-names', '@click="$store.getters.totl"', '$store.getters.total"'],
  ['valid-syntax', 'asr-bind-stat="User/name"', 'asr-bind-state="User/name"'],
  ['advice', 'asr-bind-state="User/name AS mesage"', 'User/name AS message"'],
])('%s suggests a mend of %s', async ([rule, attribute, mended]) => {
  const text = component(`<TheChild ${attribute} />`)
  writeFiles(lint.root, { 'App.vue': text })
  const [message, ...others] = await lint(text)
  expect([message.ruleId, message.line, others]).toEqual([`vuex-asr/${rule}`, 5, []])
  const { range, text: word } = message.suggestions[0].fix
  expect(text.slice(0, range[0]) + word + text.slice(range[1])).toContain(mended)
})

test("in a script, a suggestion keeps to the helper's namespace, and leaves a constant alone", async () => {
  const messages = await lint(
    `import { mapMutations } from 'vuex'\nconst TYPE = 'renam'\nmapMutations('User', ['renam', TYPE])`,
    'use.js',
  )
  expect(messages.map(({ column, suggestions }) => [column, suggestions?.[0].fix.text])).toEqual([
    [24, 'rename'],
    [32, undefined],
  ])
})

test('a running linter notices an edit of the store, and says when there is none', async () => {
  const lint = linterFor({})
  const rules = async () =>
    (await lint('this.$store.getters.sum', 'use.js')).map(({ ruleId }) => ruleId)
  expect(await rules()).toEqual(['vuex-asr/advice'])
  writeFiles(lint.root, { 'store.js': STORE })
  await lint(STORE, 'store.js')
  expect(await rules()).toEqual(['vuex-asr/known-names'])
  writeFiles(lint.root, { 'store.js': STORE.replace('total', 'sum') })
  expect(await rules()).toEqual([])
})
