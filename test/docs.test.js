import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { globbySync } from 'globby'
import { transform } from 'unplugin-vuex-asr/api'
import { compileScript, parse } from 'vue/compiler-sfc'
import { expect, test } from 'vitest'
import { catalogue } from '../src/diagnostics/catalogue'
import { makeProject, ROOT } from './support/paths.js'

const read = (page) => readFileSync(join(ROOT, page), 'utf8')
const pages = globbySync(['README.md', 'docs/**/*.md'], { cwd: ROOT })
const blocksOf = (page, lang) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${lang}\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  )

const examples = pages
  .filter((page) => page !== 'README.md')
  .flatMap((page) =>
    ['vue', 'jsx'].flatMap((lang) =>
      blocksOf(page, lang).map((code, at) => [`${page} ${at + 1}.${lang}`, code]),
    ),
  )

test.for(examples)('the example %s compiles to its snapshot', async ([name, source]) => {
  const { code, warnings } = transform(source, name)
  expect(warnings).toEqual([])
  await expect(code).toMatchFileSnapshot(`snapshots/${name.replace('.md ', '-')}`)
  if (!name.endsWith('.vue')) return
  const { descriptor, errors } = parse(code)
  expect(errors).toEqual([])
  expect(() => compileScript(descriptor, { id: 'a', inlineTemplate: true })).not.toThrow()
})

test("the README's output is what the compiler writes", () => {
  const [source, shown] = blocksOf('README.md', 'vue')
  const child = `<script>export default { props: ['msg', 'save'] }</script>`
  const root = makeProject({ 'App.vue': source, 'TextInput.vue': child })
  expect(transform(source, join(root, 'App.vue')).code).toBe(shown)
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
    [...read(page).matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor))
      })
      .map(([link]) => `${page} ${link}`),
  )
  expect(broken).toEqual([])
})
