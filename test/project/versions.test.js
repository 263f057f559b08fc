// What the build makes of the installed Vue and Vuex. ecosystem/versions runs the output on each.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'unplugin-vuex-asr/api'
import { describe, expect, test } from 'vitest'
import { diagnosticOf, listFixtures } from '../support/compile.js'
import { FIXTURES, makeProject, STORE } from '../support/paths.js'
import { viteBuild } from '../support/toolchains.js'

const installed = (versions, files) =>
  makeProject({
    ...Object.fromEntries(
      Object.entries(versions).map(([name, version]) => [
        `node_modules/${name}/package.json`,
        JSON.stringify({ version }),
      ]),
    ),
    ...files,
  })

const MODEL = `export default { vuex: { state: ['name IS v-model'] } }`

describe('the runtime', () => {
  const build = (vue, vuex, main) => {
    const root = installed({ vue, vuex }, { 'main.js': `${main}\n` })
    const rollupOptions = { input: join(root, 'main.js'), external: [/^vuex?$|asr/] }
    return viteBuild({ root, options: { check: false }, build: { write: false, rollupOptions } })
  }
  const UNSUPPORTED = [
    ['2.5.22', '3.1.0'],
    ['2.6.9', '3.6.2'],
    ['2.6.14', '3.0.1'],
    ['3.2.47', '4.1.0'],
    ['3.3.0', '4.0.1'],
    ['3.5.0', '3.6.2'],
  ]

  test.for(UNSUPPORTED)(
    'is refused on Vue %s with Vuex %s, at the file that needs it',
    ([vue, vuex]) =>
      expect(build(vue, vuex, MODEL)).rejects.toThrow(
        new RegExp(`main\\.js[^]*Found Vue ${vue} with Vuex ${vuex}\\..*unsupported-versions`),
      ),
  )

  test.for(UNSUPPORTED)("isn't asked for on Vue %s with Vuex %s by other files", ([vue, vuex]) =>
    expect(build(vue, vuex, `console.log({ name: 'a' })`)).resolves.toBeDefined(),
  )

  test.for([
    ['2.6.10', '3.1.0', '/runtime/vue2.6'],
    ['2.7.0', '3.1.0', '/runtime/vue2'],
    ['3.3.0', '4.0.2', '/runtime'],
    ['3.10.0-beta.1', '4.1.0', '/runtime'],
  ])('for Vue %s with Vuex %s is %s', ([vue, vuex, entry]) => {
    const root = installed({ vue, vuex })
    expect(transform(MODEL, join(root, 'a.js'), { root, check: false }).code).toContain(`${entry}'`)
  })
})

describe('on Vue 2.6', () => {
  const options = { version: 2.6, store: STORE, check: false }
  const plain = (template) => `<template>${template}</template>`

  test.for([
    [`<script setup>\n</script>${plain('<a-b asr-bind-state="a" />')}`, '<script setup>'],
    [plain('<a-b :asr-bind-state="`${row?.id}/a`" />'), '"?." in a template'],
    [plain('<a-b :asr-bind-state="`${id ?? 1}/a`" />'), '"??" in a template'],
  ])('%s is a located error', ([code, form]) => {
    expect(diagnosticOf(code, 'A.vue', options)).toMatchObject({
      code: 'needs-vue-2.7',
      message: expect.stringContaining(`${form} needs Vue 2.7`),
    })
  })

  test('no output has an operator that its template compiler lacks', () => {
    const names = listFixtures(['{binders,deep,paths,pass,vue2}/*.vue'])
    const sources = names.map((name) => [name, readFileSync(join(FIXTURES, name), 'utf8')])
    const outputs = sources
      .filter(([, code]) => !/<script setup|\?[.?]/.test(code))
      .map(([name, code]) => transform(code, join(FIXTURES, name), options)?.code ?? '')
    expect(outputs.filter(Boolean).length).toBeGreaterThan(10)
    expect(outputs.filter((code) => /\?[.?]/.test(code))).toEqual([])
  })
})
