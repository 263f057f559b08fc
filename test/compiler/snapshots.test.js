import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { transform } from 'unplugin-vuex-asr/api'
import { describe, expect, test } from 'vitest'
import { catalogue } from '../../src/diagnostics/catalogue'
import { diagnosticOf, listFixtures, printDiagnostic } from '../support/compile.js'
import { RAISERS } from '../support/diagnostic-projects.js'
import { FIXTURES, STORE } from '../support/paths.js'

const read = (name) => readFileSync(join(FIXTURES, name), 'utf8')
const compile = (name, code, version) =>
  transform(code, join(FIXTURES, name), { root: FIXTURES, store: STORE, check: false, version })

describe('compiled output', () => {
  const versionOf = (name) => (name.startsWith('vue2/') ? 2 : 3)
  const names = listFixtures(['**/*.{vue,js,jsx}', '!errors', '!check', '!types'])
  const GAIN_PROPS =
    /^(children\/(NameForm|SetupText|ShowText|TextInput)|pinia\/TwoTexts|vue3\/ModelMember|(declared|vue3)\/\w+Child)/
  const usesSyntax = (name) =>
    GAIN_PROPS.test(name) ||
    /asr-?bind|asr-pass|defineVuex|\bvuex(: \{|,)|\blocal[(:]/i.test(read(name))

  test.for(names.filter(usesSyntax))('%s', async (name) => {
    const { code, warnings } = compile(name, read(name), versionOf(name))
    await expect(code).toMatchFileSnapshot(`../snapshots/${name}`)
    // Some fixtures leave a write or a name unbound, to show what happens then.
    expect(warnings.filter((each) => !/^missing-(model|binding)$/.test(each.code))).toEqual([])
    expect(compile(name, code, versionOf(name))).toBeNull()
  })

  test.for(names.filter(usesSyntax))(
    '%s gains nothing that Prettier would change',
    async (name) => {
      const options = { ...(await resolveConfig(import.meta.filename)), filepath: name }
      const { code } = compile(name, await format(read(name), options), versionOf(name))
      const unwrapped = (text) =>
        (name.endsWith('.vue') ? text.match(/<script[^]*?\n<\/script>/g).join() : text)
          // Prettier's brackets around JSX or a ternary, and its last commas, depend on the wrapping.
          .replace(/=>\s*\(([^()]*(\([^]*?\)[^()]*)*?)\)/g, '=> $1')
          .replace(/[()]/g, name.endsWith('.jsx') ? '' : '$&')
          .replace(/,(?=\s*[)\]}])|\s/g, '')
      expect(unwrapped(code)).toBe(unwrapped(await format(code, options)))
    },
  )

  test.for(names.filter((name) => !usesSyntax(name)))('%s is untouched', (name) => {
    expect(compile(name, read(name), versionOf(name))).toBeNull()
  })
})

describe('diagnostics', () => {
  const names = listFixtures(['errors/*.vue'])
  const codeOf = (name) => /errors\/([^.]+)/.exec(name)[1]

  test.for(names)('%s', async (name) => {
    const diagnostic = diagnosticOf(read(name), join(FIXTURES, name), {
      root: FIXTURES,
      store: STORE,
    })
    expect(diagnostic.code).toBe(codeOf(name))
    await expect(printDiagnostic(diagnostic)).toMatchFileSnapshot(`../snapshots/${name}.txt`)
  })

  test.for(Object.keys(RAISERS))('%s is raised, with a place', (code) => {
    const raised = RAISERS[code]().map((each) => [each.code, (each.loc ?? each).line])
    expect(raised).toContainEqual([code, expect.any(Number)])
  })

  test('each code of the catalogue is among those that were raised', () => {
    const raised = new Set([...names.map(codeOf), ...Object.keys(RAISERS)])
    expect([...raised].sort()).toEqual(Object.keys(catalogue).sort())
  })
})
