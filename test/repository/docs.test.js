import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parse as parseScript } from '@babel/parser'
import { globbySync } from 'globby'
import { transform } from 'unplugin-vuex-asr/api'
import { compileScript, parse } from 'vue/compiler-sfc'
import { expect, test } from 'vitest'
import { catalogue } from '../../src/diagnostics/catalogue'
import { makeProject, ROOT } from '../support/paths.js'

const read = (page) => readFileSync(join(ROOT, page), 'utf8')
const pages = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'examples/vite-app/README.md',
  ...globbySync('docs/**/*.md', { cwd: ROOT }),
]
const blocksOf = (page, lang) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${lang}\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  )

const examples = pages.flatMap((page) =>
  ['vue', 'jsx'].flatMap((lang) =>
    blocksOf(page, lang).map((code, at) => [`${page} ${at + 1}.${lang}`, code]),
  ),
)

test.for(examples)('the example %s compiles to its snapshot', async ([name, source]) => {
  const { code, warnings } = transform(source, name)
  expect(warnings).toEqual([])
  await expect(code).toMatchFileSnapshot(`../snapshots/${name.replace('.md ', '-')}`)
  if (!name.endsWith('.vue')) return
  const { descriptor, errors } = parse(code)
  expect(errors).toEqual([])
  if (!descriptor.script && !descriptor.scriptSetup) return
  expect(() => compileScript(descriptor, { id: 'a', inlineTemplate: true })).not.toThrow()
})

test("the README's output is what the compiler writes", () => {
  const [child, source, tag] = blocksOf('README.md', 'html')
  const shown = tag + blocksOf('README.md', 'js')[0]
  const options = `<script>\nimport TextInput from './TextInput.vue'\nexport default {\n  components: { TextInput },\n}\n</script>\n`
  const parent = `${options}<template>${source}</template>`
  const root = makeProject({
    'App.vue': parent,
    'TextInput.vue': child,
    'store.js': `import { createStore } from 'vuex'
      const User = { namespaced: true, state: { message: '' }, actions: { save() {} } }
      export default createStore({ modules: { User } })`,
  })
  const { code } = transform(parent, join(root, 'App.vue'), { root, runtime: false })
  const lines = shown.split('\n').filter((line) => line.trim())
  for (const line of lines) expect(code).toContain(line.trim())
})

// The guide's blocks are run by ecosystem/guide.test.js, and the recipes' tools by the tests beside it.
test.for(pages)('the scripts and the JSON in %s parse', (page) => {
  const parses = (code) =>
    parseScript(code, {
      sourceType: 'module',
      plugins: ['typescript'],
      allowAwaitOutsideFunction: true,
    })
  const scripts = [...blocksOf(page, 'js'), ...blocksOf(page, 'ts')].map((code) =>
    /^computed:/.test(code) ? `({${code}})` : code,
  )
  const data = [...blocksOf(page, 'json'), ...blocksOf(page, 'jsonc')].map((code) => `(${code})`)
  expect(() => [...scripts, ...data].forEach(parses)).not.toThrow()
})

test('every diagnostic code is listed', () => {
  expect(
    read('docs/diagnostics.md')
      .match(/(?<=^\| `)[a-z][a-z\d.-]+(?=`)/gm)
      .sort(),
  ).toEqual(Object.keys(catalogue).sort())
})

test('every link leads to a file and a heading', () => {
  const anchorsOf = (page) =>
    (read(page).match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/^```[^]*?^```|`[^`\n]+`/gm, 'code')
        .matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor))
      })
      .map(([link]) => `${page} ${link}`),
  )
  expect(broken).toEqual([])
})
