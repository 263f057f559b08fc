// Children that use the bound names `msg` (a model), `size` (a getter), `rename` and `save` in made-up ways.
import fc from 'fast-check'

const oneOf = (...values) => fc.constantFrom(...values)
const mostly = (common, rare) =>
  fc.oneof({ weight: 5, arbitrary: oneOf(...common) }, { weight: 1, arbitrary: oneOf(...rare) })

/** `@` stands for the instance, which a template leaves out. */
const IN_ANY_CODE = [
  '@see(@msg)',
  '@see(@size)',
  `@msg = 'set'`,
  `@msg += '+'`,
  `@rename('renamed')`,
  `@save('saved')`,
  `@$emit('done')`,
]
const IN_OPTIONS = ['@see(@loud)', '@see(@draft)', `@draft = @msg`, `@loud = 'LOUD'`, '@helper()']
const IN_SCRIPTS = [
  'await null',
  `await null; @msg = 'awaited'`,
  'const { msg } = this; @see(msg)',
  'for (let at = 0; at < 2; at++) { @see(@msg); @rename(`round ${at}`) }',
  '[1, 2].forEach((at) => { @msg = `${@msg}${at}` })',
  'const read = () => @msg; @rename("first"); @see(read())',
  'const vm = this; vm.rename("alias"); @see(vm.msg)',
  '@$el?.querySelector?.("b")?.click()',
  'await @save("waited"); @see(@size)',
]

const statements = (common, rare, maxLength = 2) =>
  fc.array(mostly(common, rare), { minLength: 1, maxLength })
const inScript = (list) => list.map((each) => `{ ${each.replaceAll('@', 'this.')} }`).join('\n')
const inTemplate = (list) => list.join('; ').replaceAll('@', '')

/** `see` is a method of each child, so that a call of it is known to change nothing. */
function markup(hasOptions) {
  const handler = statements(hasOptions ? [...IN_ANY_CODE, ...IN_OPTIONS] : IN_ANY_CODE, [
    '@see(@msg)',
  ]).map(inTemplate)
  const withHandler = (write) => handler.map(write)
  const common = fc.oneof(
    oneOf('<p>{{ msg }}</p>', '<p :title="size" />', '<input v-model="msg" />'),
    withHandler((code) => `<button @click="${code}" />`),
    ...(hasOptions
      ? [oneOf('<p>{{ loud }}</p>', '<button @click="run" />', '<input v-model="loud" />')]
      : []),
  )
  const rare = fc.oneof(
    withHandler((code) => `<input v-model="msg" @input="${code}" />`),
    withHandler((code) => `<div @click="${code}"><button @click="rename('inner')" /></div>`),
    withHandler((code) => `<b @click="${code}" />`),
    withHandler((code) => `<Committer @done="${code}" />`),
    oneOf(
      '<Committer :after="() => see(msg)" />',
      '<Leaf asr-pass="msg AS text" />',
      '<p v-once>{{ msg }}</p>',
    ),
    ...(hasOptions ? [oneOf('<Committer :after="run" />')] : []),
  )
  const part = fc.oneof({ weight: 4, arbitrary: common }, { weight: 1, arbitrary: rare })
  return fc
    .array(part, { minLength: 1, maxLength: 3 })
    .map((parts) => `<template><section>${parts.join('')}<i>{{ msg }}</i></section></template>`)
}

const IMPORTS = `import Committer from '../Committer.vue'\nimport Leaf from './Leaf.vue'`
const SEE = 'console.log(value)'

const body = statements([...IN_ANY_CODE, ...IN_OPTIONS.slice(0, -1)], IN_SCRIPTS).map(inScript)
const reads = oneOf(
  '@see(@msg)',
  '@see(@loud)',
  '@see(@size)',
  `@rename('hook')`,
  '@draft = 1',
).map((each) => inScript([each]))
const extra = fc.oneof(
  { weight: 6, arbitrary: fc.constant('') },
  fc
    .tuple(oneOf('created', 'mounted', 'beforeMount'), reads)
    .map(([hook, code]) => `${hook}() { ${code} },`),
  fc
    .tuple(oneOf('msg', 'size', 'draft'), reads)
    .map(([key, code]) => `watch: { ${key}() { ${code} } },`),
  oneOf(
    `watch: { draft() { this.rename('watched') }, size() { this.see(this.msg) } },`,
    `watch: { msg: { immediate: true, handler(value) { this.see(value) } } },`,
    `props: { other: String }, emits: ['done'],`,
    `props: ['other'],`,
  ),
)

const withOptions = fc.tuple(markup(true), body, body, extra).map(
  ([template, run, helper, options]) => `${template}
<script>
${IMPORTS}
export default {
  components: { Committer, Leaf },
  ${options}
  data: () => ({ draft: '' }),
  computed: { loud: { get() { return this.msg.toUpperCase() }, set(value) { this.msg = value } } },
  methods: { see(value) { ${SEE} }, async run() { ${run} }, async helper() { ${helper} } },
}
</script>`,
)

const macros = oneOf(
  '',
  `defineProps(['other'])`,
  `const props = defineProps({ other: String })`,
  `const emit = defineEmits(['done'])`,
  `defineEmits({ done: null })`,
)
const withSetup = fc
  .tuple(markup(false), macros)
  .map(
    ([template, code]) =>
      `<script setup>\n${IMPORTS}\n${code}\nconst see = (value) => ${SEE}\n</script>\n${template}`,
  )

const bare = markup(false).map((template) =>
  template.replaceAll('see(', '$store.commit(`see`, ').replace(/<(Committer|Leaf)[^]*?\/>/g, ''),
)

export const madeUpChild = fc.oneof({ weight: 3, arbitrary: withOptions }, withSetup, bare)

export const LEAF = `<template><input v-model="text" /></template>`

/** It changes the store and then tells its parent, as a form's component may. */
export const COMMITTER = `<template><button @click="$store.commit('rename', 'committed'); $emit('done'); after && after()" /></template>
<script>export default { props: ['after'], emits: ['done'] }</script>`

export const STORE = `import Vuex from 'vuex'
export const createStore = () => new Vuex.Store({
  strict: true,
  state: () => ({ name: 'Ada' }),
  getters: { size: (state) => state.name.length },
  mutations: { rename: (state, name) => void (state.name = name), see() {} },
  actions: { async save({ commit }, name) { commit('rename', name) } },
})`

export const parentOf = (request) => `<template>
  <div><Child asr-bind-state="name AS msg IS v-model" asr-bind-getters="size" asr-bind-mutations="rename" asr-bind-actions="save" /></div>
</template>
<script>
import Child from '${request}'
export default { components: { Child } }
</script>`
