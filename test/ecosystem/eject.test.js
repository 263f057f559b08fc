// Each app is ejected, and must then pass and behave as before with the package uninstalled.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { vuexAsr } from '../support/command.js'
import { ROOT } from '../support/paths.js'
import { useVariant } from './support/app.js'
import { run } from './support/shell.js'

function replaceIn({ root }, file, ...edits) {
  const text = readFileSync(join(root, file), 'utf8')
  writeFileSync(
    join(root, file),
    edits.reduce((code, [from, to = '']) => code.replace(from, to), text),
  )
}

function eject({ root }) {
  const { status, stdout } = vuexAsr(root, ['eject', '--write', '--json'])
  return { status, ...JSON.parse(stdout) }
}

async function uninstall(app, tsconfig, eslintConfig) {
  const IMPORT = [/^import vuexAsr.*\n/m]
  replaceIn(app, 'vite.config.ts', IMPORT, [/, vuexAsr\(.*?\)/])
  replaceIn(app, eslintConfig, IMPORT, ['  vuexAsr.configs.recommended,\n'])
  replaceIn(app, tsconfig, ['"unplugin-vuex-asr/volar"'])
  replaceIn(app, 'package.json', ['vuex-asr types --check && '])
  await run(app.root, 'npm', 'uninstall', '--no-audit', '--no-fund', 'unplugin-vuex-asr')
}

/** What the built app shows after each step. */
async function play(app, steps) {
  await app.script('build')
  const page = await app.openFolder('dist')
  const shown = []
  for (const step of steps) {
    await step(page)
    const fields = await page.$$eval('input', (all) =>
      all.map(({ value, checked }) => [value, checked]),
    )
    shown.push([await page.innerText('#app'), fields])
  }
  expect([new Set(shown.map(String)).size, page.problems]).toEqual([steps.length, []])
  return shown
}

describe.each(['vuex', 'pinia'])('a create-vue app on %s', (library) => {
  const withPrettier = (root) =>
    cpSync(join(ROOT, '.prettierrc.json'), join(root, '.prettierrc.json'))
  const dependencies = {
    prettier: '3',
    ...(library === 'pinia' && { pinia: '3', vuex: undefined }),
  }
  const layers = ['create-vue', 'to-eject', `to-eject-${library}`, withPrettier]
  const app = useVariant(`eject-${library}`, layers, { dependencies })
  const STEPS = [
    (page) => page.fill('#name', 'Eve'),
    (page) => page.press('#name', 'Enter'),
    (page) => page.fill('#city', ' Rome '),
    ...['h2', 'b', 'i', 'u', '#clear'].map((selector) => (page) => page.click(selector)),
  ]

  test('passes its types, lint, format and tests without the package', async () => {
    const reader = 'getters: { label: ({ user }) => `${user.name} in ${user.address.city}` }'
    if (library === 'vuex')
      replaceIn(app, 'src/components/OwnOptions.vue', ["getters: ['user/label']", () => reader])
    await app.script('types')
    const before = await play(app, STEPS)
    expect(eject(app)).toMatchObject({ status: 0, left: [] })
    await uninstall(app, 'tsconfig.app.json', 'eslint.config.ts')

    expect(await play(app, STEPS)).toEqual(before)
    expect(await app.script('test:unit', '--run')).toMatch(/Tests +1 passed/)
    expect(await app.script('lint')).not.toMatch(/problem/)
    await run(app.root, 'npx', 'prettier', '--check', 'src/**/*.vue', 'src/set-state.ts')
    // The types are real ones.
    replaceIn(app, 'src/components/BareText.vue', ['toUpperCase', 'toFixed'])
    expect(await app.script('build').catch(String)).toMatch(/BareText.vue.*toFixed/)
  })
})

describe('the example', () => {
  const app = useVariant('eject-example', ['../../../examples/vite-app'])
  const STEPS = [
    (page) => page.getByLabel('Name').fill('Eve'),
    (page) => page.getByLabel('City').fill('Oslo'),
    (page) => page.getByLabel('Ship it').check(),
    (page) => page.getByText('Clear done').click(),
    (page) => page.getByLabel('New task').fill('Rest'),
    (page) => page.getByRole('button', { name: 'Add' }).click(),
    (page) => page.getByLabel('Filter').fill('re'),
    (page) => page.getByRole('button', { name: 'Home' }).click(),
  ]

  /** As the command advises for the deep model, the changing paths and the local module. */
  function mendByHand() {
    const field = (key) => `asr-bind-state="Profile/address.${key} AS value IS v-model"`
    replaceIn(app, 'src/App.vue', [' asr-bind-state="Profile/address IS v-model.deep"'])
    replaceIn(app, 'src/components/AddressForm.vue', [
      /v-model:value="address\.(\w+)"/g,
      (_, key) => field(key),
    ])
    replaceIn(
      app,
      'src/components/FoldingPanel.vue',
      [/ {2}local\(\)[^]*\n {2}},\n/, '  data: () => ({ isOpen: true }),\n'],
      ['toggle()', 'isOpen = !isOpen'],
    )
    const write = (keys, key) =>
      `@input="setState($$store, [list, ${keys}], ($$event.target as HTMLInputElement).${key})"`
    replaceIn(
      app,
      'src/TaskBoard.vue',
      ['import type { Task }', "import { setState } from './set-state'\n$&"],
      [
        /:asr-bind-state=.*isDone IS v-model`"/,
        `:checked="item.isDone" ${write(`'items', i, 'isDone'`, 'checked')}`,
      ],
      [
        /:asr-bind-state=.*draft IS v-model`"/,
        `:value="$$store.state[list].draft" ${write(`'draft'`, 'value')}`,
      ],
      [/:asr-bind-getters=.*AS text`"/, ':text="$$store.getters[`$${list}/summary`]"'],
      [/:asr-bind-mutations=.*AS run`"/, ':run="() => $$store.commit(`$${list}/clearDone`)"'],
    )
    replaceIn(app, 'src/components/ActionButton.vue', [
      /$/,
      '<script setup lang="ts">defineProps<{ run(): void }>()</script>',
    ])
  }

  test('works after a first run, and without the package once what stays is mended', async () => {
    const before = await play(app, STEPS)
    const first = eject(app)
    expect([first.status, first.left.length]).toEqual([1, 6])
    expect(await play(app, STEPS)).toEqual(before)

    mendByHand()
    expect(eject(app)).toMatchObject({ status: 0, left: [] })
    await uninstall(app, 'tsconfig.json', 'eslint.config.js')
    expect(await play(app, STEPS)).toEqual(before)
    expect(await app.script('lint')).not.toMatch(/problem/)
  })
})
