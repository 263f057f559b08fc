import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { CLI } from '../test/support/command.js'
import { makeProject, ROOT } from '../test/support/paths.js'
import { ALIASES } from '../test/support/toolchains.js'
import { interleave, printRatio } from './report.js'

const range = (count) => Array.from({ length: count }, (_, at) => at)

/** Runs Node to the end, start-up included. */
function measure({ root, args, expected }) {
  const start = performance.now()
  const preload = new URL('peak-memory.js', import.meta.url).href
  const output = execFileSync(process.execPath, ['--import', preload, ...args], {
    cwd: root,
    encoding: 'utf8',
  })
  const ms = performance.now() - start
  if (!expected.test(output)) throw new Error(`Expected ${expected} in:\n${output}`)
  return {
    ms: Number(/^took (\S+)/m.exec(output)?.[1] ?? ms),
    mb: /^peak (\d+)/m.exec(output)[1] / 1024,
  }
}

function printBoth(work, results, time, memory) {
  printRatio(
    work,
    results.map((runs) => runs.map(({ ms }) => ms)),
    'ms',
    { atMost: time },
  )
  printRatio(
    '  peak memory',
    results.map((runs) => runs.map(({ mb }) => mb)),
    'MB',
    { atMost: memory },
  )
}

const STORE = {
  'store/index.js': `import { createStore } from 'vuex'
    ${range(10)
      .map((at) => `import M${at} from './m${at}.js'`)
      .join('\n')}
    export default createStore({ modules: { ${range(10).map((at) => `M${at}`)} } })`,
  ...Object.fromEntries(
    range(10).map((at) => [
      `store/m${at}.js`,
      `export default { namespaced: true, state: () => ({ name: '' }), getters: { size: (state) => state.name.length },
        mutations: { rename(state, name) { state.name = name } }, actions: { save({ commit }) { commit('rename', '') } } }`,
    ]),
  ),
}

const bindersOf = (at) =>
  `asr-bind-state="M${at % 10}/name AS value IS v-model" asr-bind-actions="M${at % 10}/save"`

const componentOf = (at, hasBinders) => `<template>
  <section class="card" :class="{ open: isOpen }">
    <h2 @click="toggle">Card ${at}: {{ heading }}</h2>
    <ul v-if="isOpen"><li v-for="item in items" :key="item.id">{{ item.label }}</li></ul>
    <Field label="Name" ${hasBinders ? bindersOf(at) : ''} />
  </section>
</template>

<script>
import Field from '../Field.vue'

export default {
  components: { Field },
  props: { title: { type: String, default: '' }, items: { type: Array, default: () => [] } },
  data: () => ({ isOpen: false }),
  computed: { heading() { return this.title.toUpperCase() } },
  methods: { toggle() { this.isOpen = !this.isOpen } },
}
</script>

<style scoped>
.card { margin: ${at}px; }
</style>
`

const componentsOf = (count, hasBinders) =>
  Object.fromEntries(
    range(count).map((at) => [`cards/C${at}.vue`, componentOf(at, hasBinders(at))]),
  )

const configOf = (hasPlugin) => `import vue from '@vitejs/plugin-vue'
  ${hasPlugin ? `import vuexAsr from ${JSON.stringify(new URL('../dist/vite.js', import.meta.url).href)}` : ''}
  export default { build: { chunkSizeWarningLimit: 5000 }, plugins: [vue(), ${hasPlugin ? `vuexAsr({ check: 'error' })` : ''}], resolve: { alias: ${JSON.stringify(ALIASES[3])} } }`

export const parts = {
  async build() {
    const root = makeProject({
      ...STORE,
      ...componentsOf(500, (at) => at % 2),
      'Field.vue': '<template><input v-model="value" @change="save" /></template>',
      'index.html': '<div id="app"></div><script type="module" src="/main.js"></script>',
      'main.js': `import { createApp, h } from 'vue'
        import store from './store/index.js'
        const cards = Object.values(import.meta.glob('./cards/*.vue', { eager: true, import: 'default' }))
        createApp(() => cards.map((card) => h(card))).use(store).mount('#app')`,
      'with.config.js': configOf(true),
      'without.config.js': configOf(false),
    })
    execFileSync('git', ['init', '-q'], { cwd: root })
    // The native loader takes the plugin as Node takes an installed package, without bundling it.
    const vite = [
      join(ROOT, 'node_modules/vite/bin/vite.js'),
      'build',
      '--configLoader',
      'native',
      '-c',
    ]
    const sides = ['with', 'without'].map((name) => ({
      root,
      args: [...vite, `${name}.config.js`],
      expected: /built in/,
    }))
    printBoth(
      'vite build of 500 components / without the plugin',
      await interleave(sides, 11, measure),
      1.1,
      1.15,
    )
  },

  async scale() {
    const transforming = (count) => ({
      root: makeProject({
        'App.vue': `<template><div>\n${range(count)
          .map((at) => `<Field ${bindersOf(at)} />`)
          .join('\n')}\n</div></template>`,
        'run.js': `import { readFileSync } from 'node:fs'
          import { transform } from ${JSON.stringify(new URL('../dist/api.js', import.meta.url).href)}
          transform('<template><Field asr-bind-state="warm" /></template>', 'Warm.vue')
          const start = performance.now()
          const { code } = transform(readFileSync('App.vue', 'utf8'), 'App.vue')
          console.log('took', performance.now() - start, code.match(/= bind/g).length, 'sites')`,
      }),
      args: ['run.js'],
      expected: new RegExp(` ${count} sites`),
    })
    printBoth(
      'transform of 5,000 use sites / 500',
      await interleave([5000, 500].map(transforming), 5, measure),
      15,
      15,
    )

    const checking = (count) => ({
      root: makeProject({ ...STORE, ...componentsOf(count, () => true) }),
      args: [CLI, 'check'],
      expected: new RegExp(`No problems: ${(count * 2).toLocaleString('en')} names`),
    })
    printBoth(
      'check of 5,000 files / 500',
      await interleave([5000, 500].map(checking), 3, measure),
      15,
      15,
    )
  },
}
