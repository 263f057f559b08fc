import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startLanguageServer, startTsserver } from '../support/editor.js'
import { typedProject } from '../support/typed.js'

const HEAD = `<script setup lang="ts">
import NumberField from './components/NumberField.vue'
import Probe from './Probe.vue'
const amount = 1, mine = true
</script>
<template>
`
let root, file, tsserver

beforeAll(async () => {
  root = typedProject({
    'src/Edited.vue': `${HEAD}<p />\n</template>\n`,
    'src/Probe.vue': '<template>{{ shown }}</template>',
  })
  file = join(root, 'src/Edited.vue')
  tsserver = startTsserver()
  await tsserver.ask('updateOpen', { openFiles: [{ file }, { file: join(root, 'src/Probe.vue') }] })
})
afterAll(() => tsserver.close())

/** Puts `markup` on line 7, and returns the place of its `|`. */
async function type(markup) {
  const range = { start: { line: 7, offset: 1 }, end: { line: 8, offset: 1 } }
  const textChanges = [{ ...range, newText: `${markup.replace('|', '')}\n` }]
  await tsserver.ask('updateOpen', { changedFiles: [{ fileName: file, textChanges }] })
  return { file, line: 7, offset: markup.indexOf('|') + 1 }
}
const ask = async (command, markup) => tsserver.ask(command, await type(markup))

test.for([
  ['asr-bind-state="|"', 'User'],
  ['asr-bind-state="count, |"', 'Home'],
  ['asr-bind-state="User/|"', 'address'],
  ['asr-bind-state="User/na| AS"', 'name'],
  ['asr-bind-state="User/address.| AS shown IS"', 'city'],
  ['asr-bind-state="User/na| AS :"', 'name'],
  ['asr-bind-state="User/address.| AS :shown"', 'city'],
  ['asr-bind-getters="User/si|"', 'User/size'],
  ['asr-bind-state="count IS v-model VIA |"', 'User/rename'],
  ['asr-bind-state="count IS v-model VIA action User/|"', 'User/save'],
  [`:asr-bind-state="mine ? 'User/ro|le' : 'User/role'"`, 'name'],
  ['asr-pass="am|"', 'amount'],
  ['asr-pass="am| AS shown"', 'amount'],
  ['asr-pass="|"', 'amount'],
])('completes %s', async ([binder, name]) => {
  const { entries } = await ask('completionInfo', `<Probe ${binder} />`)
  expect(entries.map((entry) => entry.name)).toContain(name)
})

test('a hover has the type', async () => {
  const { displayString } = await ask('quickinfo', '<Probe asr-bind-state="User/na|me" />')
  expect(displayString).toMatch(/name: string$/)
})

test('the wrong word alone is underlined', async () => {
  const errors = await ask('semanticDiagnosticsSync', '<Probe asr-bind-state="User/nmae AS a," />')
  expect(
    errors
      .filter(({ start }) => start.line === 7)
      .map(({ start, end }) => [start.offset, end.offset]),
  ).toEqual([[29, 33]])
})

test('a name with a colon is checked against the type of its prop', async () => {
  const underlined = async (binder) =>
    (await ask('semanticDiagnosticsSync', `<NumberField ${binder} />`))
      .filter(({ start }) => start.line === 7)
      .map(({ start, end }) => [start.offset, end.offset])
  expect(await underlined('asr-bind-state="count AS :amount"')).toEqual([])
  expect(await underlined('asr-bind-state="User/name AS :amount"')).toEqual([[44, 50]])
})

test.for([
  ['asr-bind-state="User/na|me AS a"', "name: 'Ada'"],
  ['asr-bind-getters="User/si|ze"', 'size: (state)'],
  ['asr-bind-actions="User/sa|ve"', 'async save('],
])("go-to-definition from %s reaches the store's own line", async ([binder, text]) => {
  const { definitions } = await ask('definitionAndBoundSpan', `<Probe ${binder} />`)
  const [{ file: target, start }] = definitions
  expect(relative(root, target)).toBe(join('src/store/user.ts'))
  expect(readFileSync(target, 'utf8').split('\n')[start.line - 1]).toContain(text)
})

test("an edit of the binder changes the child's type", async () => {
  const shown = async () =>
    (await tsserver.ask('quickinfo', { file: join(root, 'src/Probe.vue'), line: 1, offset: 15 }))
      .displayString
  await type('<Probe asr-bind-state="count AS shown" />')
  expect(await shown()).toMatch(/: number$/)
  await type('<Probe asr-pass="mine AS shown" />')
  expect(await shown()).toMatch(/: (true|boolean)$/)
})

test('a rename changes an alias or a passed variable, and never a word that is two names', async () => {
  async function renamed(markup, from) {
    await type(markup)
    const { locs } = await tsserver.ask('rename', from)
    const here = locs.find((each) => each.file.endsWith('Edited.vue'))?.locs ?? []
    return here.filter(({ start }) => start.line === 7).map(({ start }) => start.offset)
  }
  const prop = { file, line: 7, offset: 16 }
  const own = '<NumberField :amount="1" />'
  expect(await renamed(`${own}<NumberField asr-bind-getters="double AS amount" />`, prop)).toEqual(
    expect.arrayContaining([15, 69]),
  )
  expect(await renamed(`${own}<NumberField asr-bind-getters="double AS :amount" />`, prop)).toEqual(
    expect.arrayContaining([15, 70]),
  )
  expect(await renamed(`${own}<NumberField asr-bind-getters="User/amount" />`, prop)).toEqual([15])
  const variable = { file, line: 4, offset: 8 }
  expect(await renamed('<Probe asr-pass="amount AS shown" />', variable)).toEqual([18])
  expect(await renamed('<Probe asr-pass="amount" />', variable)).toEqual([])
})

test('Format Document leaves binders as they are', async ({ onTestFinished }) => {
  const binders =
    'asr-bind-state="User/name AS a,count" asr-pass="amount AS b" :asr-bind-getters="`${mine}/size`"'
  const markup = `<Probe ${binders} :other="1+1" />`
  await type(markup)
  const server = await startLanguageServer(tsserver)
  onTestFinished(server.close)
  const uri = pathToFileURL(file).href
  const text = `${HEAD}${markup}\n</template>\n`
  server.tell('textDocument/didOpen', {
    textDocument: { uri, languageId: 'vue', version: 1, text },
  })
  const [{ newText }] = await server.ask('textDocument/formatting', {
    textDocument: { uri },
    options: { tabSize: 2, insertSpaces: true },
  })
  expect(newText.replace(/\s+/g, ' ')).toContain(`${binders} :other="1 + 1"`)
})
