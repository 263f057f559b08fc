// A build that passed without us passes with us.
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { transform } from 'unplugin-vuex-asr/api'
import vuexAsr from 'unplugin-vuex-asr/vite'
import { build } from 'vite'
import { describe, expect, test, vi } from 'vitest'
import { checkerOf } from '../../src/tools/check/checker'
import { Project } from '../../src/project/project'
import { transform as transformFile } from '../../src/integrations/transform'
import { inTemplate } from '../support/compile.js'
import { makeProject, STORE } from '../support/paths.js'
import { WITHOUT_TIMINGS } from '../support/toolchains.js'

describe.each([
  '<child v-bind.sync="doc" />',
  '<child v-bind.prop.sync="doc" :a.sync="b" :[c].sync="d" />',
  '<child .value="a" :b.prop="c" v-on="{ a }" @click.native.13="a" />',
  '<p v-for="n in 3" v-if="n" :key="n">{{ n | a | b(1, "}") }}</p>',
  '<p v-for="({ a = 1, b: [c] }, k, i) of rows">{{ a }}</p>',
  '<child><p slot="a" slot-scope="{ a }">{{ a }}</p><template scope="b" /></child>',
  '<child inline-template><p>{{ a }}</p></child>',
  '<child #[name]="{ a = 1 }" #default v-slot:b.c />',
  '<p v-text v-html v-once v-cloak v-custom:a.b v-bind v-on v-model v-for v-slot :="a" @ />',
  '<p a="1" a="2" :a="1 +">a < b <!-- c --><![CDATA[ d ]]></p>',
  '<table><tr is="my-row"><td>a<td>b</table><p>open',
  '<p v-pre :a.sync="{{ b">{{ c </p>',
  '<textarea>{{ a }}<b></textarea><svg><foreignObject><a xlink:href="b" /></foreignObject></svg>',
])("Vue 2's %s", (markup) => {
  const options = { store: STORE, version: 2 }

  test('is checked, and left as it is', () => {
    const code = inTemplate(`<div>{{ $store.state.count }}${markup}</div>`)
    expect(transform(code, 'App.vue', { ...options, check: 'error' })).toBeNull()
    const wrong = inTemplate(`<div :a="$store.state.User.nmae">${markup}</div>`)
    expect(() => transform(wrong, 'App.vue', { ...options, check: 'error' })).toThrow('nmae"')
  })

  test('is kept beside a binder', () => {
    const code = inTemplate(`<div><a-b asr-bind-state="count" />${markup}</div>`)
    expect(transform(code, 'App.vue', options).code).toContain(`()" />${markup}`)
  })
})

test('a fault of ours is one warning that names the file, unless the file needs us', () => {
  const project = new Project(
    { check: 'error', version: 3 },
    { root: makeProject({}), ignoresStore: true },
  )
  vi.spyOn(checkerOf(project), 'analyze').mockImplementation(() => null.a)
  vi.spyOn(project.children, 'read').mockImplementation(() => null.a)
  const run = (markup) =>
    transformFile(project, project.files.withText('App.vue', inTemplate(markup)), {})
  expect(run('{{ $store.state.a }}').warnings).toMatchObject([
    { code: 'internal-error', severity: 'warning', loc: { file: 'App.vue' } },
  ])
  expect(() => run('<a-b asr-bind-state="a" />')).toThrow(TypeError)
})

describe('delimiters', () => {
  const STRAY = inTemplate(
    '<p>{{ is text <a-b asr-bind-state="count" /> [[ $store.state.cuont ]]</p>',
  )

  test('a stray {{ hides no binder, even where nothing names the real ones', () => {
    expect(transform(STRAY, 'App.vue').code).toContain('<a-b v-bind="bindAB$')
  })

  test("those of Vue's plugin are used", async () => {
    const root = makeProject({
      'App.vue': STRAY.replace('</p>', `[[ '<a-b asr-pass="a b">' ]]</p>`),
    })
    const warnings = []
    await build({
      root,
      logLevel: 'silent',
      plugins: [
        vue({ template: { compilerOptions: { delimiters: ['[[', ']]'] } } }),
        vuexAsr({ store: STORE }),
      ],
      build: {
        write: false,
        rolldownOptions: {
          input: join(root, 'App.vue'),
          external: /^unplugin/,
          onwarn: ({ message }) => warnings.push(message),
          ...WITHOUT_TIMINGS,
        },
      },
    })
    expect(warnings).toEqual([expect.stringContaining('no state "cuont"')])
  })
})

test('a finding in hand-written code, which no transform waits for, is still reported', async () => {
  const root = makeProject({ 'main.js': 'window.$store.state.cuont' })
  const warnings = []
  const run = (check) =>
    build({
      root,
      logLevel: 'silent',
      plugins: [vuexAsr({ store: STORE, check })],
      build: {
        write: false,
        rolldownOptions: {
          input: join(root, 'main.js'),
          onwarn: ({ message }) => warnings.push(message),
          ...WITHOUT_TIMINGS,
        },
      },
    })
  await run('warn')
  expect(warnings).toEqual([expect.stringMatching(/main\.js:1:21: The store has no state "cuont"/)])
  await expect(run('error')).rejects.toThrow('no state "cuont"')
})
