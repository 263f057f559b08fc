// What the build learns of a child. The behaviour suite runs what comes of it.
import { join } from 'node:path'
import { transform } from 'unplugin-vuex-asr/api'
import { describe, expect, test } from 'vitest'
import { checkJson, vuexAsr } from '../../support/command.js'
import { makeProject, writeFiles } from '../../support/paths.js'

const BINDER = 'asr-bind-state="message AS msg"'
const IMPORT = `import Child from './Child.vue'`
const setup = (code, attributes = '') => `<script setup ${attributes}>\n${code}\n</script>`
const options = (entries, before = '') =>
  `<script>\n${before}\nexport default { ${entries} }\n</script>`
const using = (script, tag = 'Child', binder = BINDER) =>
  `${script}<template><${tag} ${binder} /></template>`
const WITH_PROP = options(`props: ['msg']`)

function compile(files, version = 3) {
  const parent = files['App.vue'] ?? using(setup(IMPORT))
  const root = makeProject({ 'Child.vue': WITH_PROP, ...files, 'App.vue': parent })
  const again = () => transform(parent, join(root, 'App.vue'), { root, check: false, version })
  return { ...again(), root, again }
}

const wayOf = ({ code }) => (/\bbind\(/.test(code) ? 'run time' : / :msg="/.test(code) && 'prop')

describe('a prop is found', () => {
  test.for(
    Object.entries({
      'in an array': { 'Child.vue': WITH_PROP },
      'in an object with a spread': {
        'Child.vue': options(`props: { ...shared }`, `const shared = { msg: String }`),
      },
      'in a mixin of the same file': {
        'Child.vue': options(`extends: { mixins: [base] }`, `const base = { props: ['msg'] }`),
      },
      'beside a mixin from elsewhere': {
        'Child.vue': options(`mixins: [base], props: ['msg']`, `import base from 'base'`),
      },
      'in defineProps': { 'Child.vue': setup(`const { msg = '' } = defineProps({ msg: String })`) },
      'in defineModel': {
        'Child.vue': setup(`defineProps(['a'])\ndefineModel('msg')\ndefineOptions({ name: 'A' })`),
      },
      'in a type': {
        'Child.vue': setup(
          `withDefaults(defineProps<{ msg?: string }>(), { msg: '' })`,
          'lang="ts"',
        ),
      },
      'in an imported type': {
        'Child.vue': setup(
          `import type { Props } from './types'\ndefineProps<Props>()`,
          'lang="ts"',
        ),
        'types.ts': `import type { Base } from './base'\nexport interface Props extends Base {}`,
        'base.ts': `export interface Base { msg: string }`,
      },
      'in a type behind an alias': {
        'tsconfig.json': `{ "compilerOptions": { "paths": { "#/*": ["./*"] } } }`,
        'Child.vue': setup(
          `import type { Props } from '#/types'\ndefineProps<Props>()`,
          'lang="ts"',
        ),
        'types.ts': `export type Props = Pick<{ msg: string; other: 1 }, 'msg'>`,
      },
      'in a script that the child names': {
        'Child.vue': '<script src="./child.js"></script>',
        'child.js': `export default { props: ['msg'] }`,
      },
      'in a script file': {
        'App.vue': using(setup(`import { Child } from './child'`)),
        'child.tsx': `export const Child = defineComponent({ props: { msg: String }, render: () => <b /> })`,
      },
      'through an alias': {
        'jsconfig.json': `{ "compilerOptions": { "paths": { "ui/*": ["./*"] } } }`,
        'App.vue': using(setup(`import Child from 'ui/Child.vue'`)),
      },
      'through barrels': {
        'App.vue': using(setup(`import { Field as Child } from './ui'`)),
        'ui/index.js': `export * from './index.js'\nexport * from './other.js'\nexport * from './fields.js'`,
        'ui/other.js': `export const other = 1`,
        'ui/fields.js': `import Inner from './inner.js'\nexport { Inner as Field }`,
        'ui/inner.js': `export { default } from '../Child.vue'`,
      },
      'in a namespace': {
        'App.vue': using(setup(`import * as ui from './ui.js'`), 'ui.Field'),
        'ui.js': `export { default as Field } from './Child.vue'`,
      },
      'in components': {
        'App.vue': using(options(`components: { MyChild: Child }`, IMPORT), 'my-child'),
      },
      'in an async child': {
        'App.vue': using(setup(`const Child = defineAsyncComponent(() => import('./Child.vue'))`)),
      },
    }),
  )('%s', ([, files]) => {
    const result = compile(files)
    expect([wayOf(result), result.warnings]).toEqual(['prop', []])
    expect(result.code).not.toContain('<component')
  })
})

describe('the running app decides', () => {
  test.for(
    Object.entries({
      'for a package': { 'App.vue': using(setup(`import { Child } from 'ui'`)) },
      'for a global': { 'App.vue': using('') },
      'for a mixin from elsewhere': {
        'Child.vue': options('mixins: [base]', `import base from './base.js'`),
      },
      'for props from elsewhere': {
        'Child.vue': setup(`import { props } from 'ui'\ndefineProps(props)`),
      },
      'for a later spread': {
        'Child.vue': options(`props: ['msg'], ...base`, `import base from 'base'`),
      },
      'for a macro of another tool': { 'Child.vue': setup(`const msg = defineProp('msg')`) },
      'for a class': { 'Child.vue': '<script>export default class extends Vue {}</script>' },
      'for a functional child': { 'Child.vue': options(`functional: true, props: ['msg']`) },
      'for a child that does not parse': { 'Child.vue': setup('defineProps({ msg') },
      'for a type that is missing': {
        'Child.vue': setup(`import type { P } from './no'\ndefineProps<P>()`, 'lang="ts"'),
      },
      'for an empty file': { 'Child.vue': '' },
      'for a variable that changes': {
        'App.vue': using(setup(`import A from './Child.vue'\nlet Child = A\nChild = other`)),
      },
      'for constants in a circle': { 'App.vue': using(setup(`const Child = A\nconst A = Child`)) },
      'between two extensions': {
        'App.vue': using(setup(`import Child from './Child'`)),
        'Child.js': 'export default {}',
      },
      'when the tag sets the prop too': {
        'App.vue': using(setup(IMPORT), 'Child', `msg="a" ${BINDER}`),
      },
      'when the tag has a v-bind object': {
        'App.vue': using(setup(IMPORT), 'Child', `v-bind="all" ${BINDER}`),
      },
    }),
  )('%s', ([, files]) => {
    const result = compile(files)
    expect([wayOf(result), result.warnings]).toEqual(['run time', []])
  })

  test("for a file that isn't on disk", () => {
    const { root } = compile({})
    expect(wayOf(transform(using(setup(IMPORT)), join(root, 'Other.vue')))).toBe('run time')
  })
})

test('an edit of the child, or of a type deep behind it, is seen', () => {
  const { root, again } = compile({
    'Child.vue': setup(`import type { Props } from './types'\ndefineProps<Props>()`, 'lang="ts"'),
    'types.ts': `import type { Base } from './base'\nexport interface Props extends Base {}`,
    'base.ts': `export interface Base { msg: string }`,
  })
  writeFiles(root, { 'base.ts': `export interface Base { other: string }` })
  expect(wayOf(again())).toBe('run time')
  writeFiles(root, { 'Child.vue': WITH_PROP })
  expect(wayOf(again())).toBe('prop')
})

describe('warnings', () => {
  const shows = '<template><p>{{ message }}</p></template>'
  const messagesOf = (child, binder) =>
    compile({ 'Child.vue': child, 'App.vue': using(setup(IMPORT), 'Child', binder) }).warnings.map(
      ({ message }) => message,
    )
  const misspelt = 'asr-bind-state="a AS mesage"'

  test('a name that the child never uses', () => {
    expect(messagesOf(shows, misspelt)).toEqual([
      '<Child> never uses "mesage". Did you mean "message"?',
    ])
    expect(messagesOf(shows, 'asr-bind-state="message, mesage"')).toEqual([
      '<Child> never uses "mesage".',
    ])
  })

  test.for([
    options('mixins: [base]', `import base from 'base'`),
    options('methods: { read(key) { return this[key] } }'),
    options('created() { watchAll(this) }'),
    options('computed: { first: (vm) => vm[key] }'),
    setup('const { proxy } = getCurrentInstance()'),
  ])('is quiet for %s', (script) => {
    expect(messagesOf(shows + script, misspelt)).toEqual([])
  })

  test('is quiet where the parent can reach the name through a ref', () => {
    expect(messagesOf(shows, `ref="child" ${misspelt}`)).toEqual([])
  })

  test.for([setup('const message = 1'), options('setup: () => ({ message: 1 })')])(
    'a name of %s',
    (script) => {
      expect(messagesOf(shows + script, 'asr-bind-state="message"')).toEqual([
        expect.stringContaining('declares "message" itself'),
      ])
    },
  )

  const template = (markup) => `<template>${markup}</template>`
  const method = (code) => options(`methods: { run() { ${code} } }`)
  const MODEL = 'asr-bind-state="user IS v-model"'

  test.for([
    template('<input v-model="user.address.city">'),
    template('<a-b :name.sync="user.name" />'),
    template('<input v-for="row in user.rows" v-model="row.name">'),
    template('<b @click="user.age++" />'),
    method('this.user.name = 1'),
    method('this.user.tags.push(1)'),
    method('delete this.user[key]'),
    method(`this.$set(this.user, 'a', 1)`),
    setup(`const props = defineProps(['user'])\nconst run = () => (props.user.name = 1)`),
    setup(`const { user } = defineProps(['user'])`) + template('<input v-model="user.name">'),
    setup(`const { user: who = {} } = defineProps(['user'])\nconst run = () => (who.name = 1)`),
    setup(`const model = defineModel('user')\nconst run = () => (model.value.name = 1)`),
  ])('a write inside a bound object: %s', (child) => {
    expect(messagesOf(child, MODEL)).toEqual([
      expect.stringMatching(/writes inside "user".*v-model\.deep/),
    ])
    expect(messagesOf(child, 'asr-pass="user"')).toEqual([])
  })

  test.for([
    template('<input v-model="user">'),
    template('<input v-for="user in others" v-model="user.name">'),
    method('this.user = { ...this.user, name: 1 }'),
    method('const user = copy(this.user); user.name = 1'),
    method('this.user.tags.slice().sort()'),
    setup(`const model = defineModel('user')\nconst run = () => (model.value = 1)`),
    setup(`const props = defineProps(['user'])`) + template('<a-b v-model="props.user" />'),
  ])('is no write inside: %s', (child) => {
    expect(messagesOf(child, MODEL)).toEqual([])
  })

  test("fail no build, and leave the command's exit code alone", () => {
    const files = {
      'Child.vue': shows,
      'App.vue': using(setup(IMPORT), 'Child', misspelt),
      'store.js': `import { createStore } from 'vuex'\nexport default createStore({ state: { a: 1 } })`,
    }
    const root = makeProject(files)
    const { warnings } = transform(files['App.vue'], join(root, 'App.vue'), {
      root,
      check: 'error',
    })
    expect(warnings).toMatchObject([{ code: 'unused-binding', severity: 'warning' }])
    expect(checkJson(root)).toMatchObject({
      status: 0,
      diagnostics: [{ code: 'unused-binding', severity: 'warning' }],
    })
    expect(vuexAsr(root, ['check']).stdout).toContain('No problems, 1 warning: ')
    expect(vuexAsr(root, ['show', 'App.vue']).status).toBe(0)
  })
})
