import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { CLI } from '../test/support/command.js'
import { makeProject, ROOT } from '../test/support/paths.js'
import { ALIASES } from '../test/support/toolchains.js'
import { tsconfig } from '../test/support/typed.js'
import { bindersOf, makeApp, range } from './app.js'
import { interleave, printRatio } from './report.js'

/** Runs Node to the end, start-up included. */
function measure({ root, args, expected, prepare }) {
  prepare?.(root)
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

const PLUGIN = `(await import('unplugin-vuex-asr/vite')).default()`

/** A well-known plugin that also rewrites each component. */
const PEER = `(await import('unplugin-vue-components/vite')).default({ globs: 'src/Field.vue', dts: false })`

const configOf = (plugin = '') => `import vue from '@vitejs/plugin-vue'
  export default { build: { chunkSizeWarningLimit: 5000 }, plugins: [vue(), ${plugin}], resolve: { alias: ${JSON.stringify(ALIASES[3])} } }`

function withPackage(root) {
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(ROOT, join(root, 'node_modules/unplugin-vuex-asr'), 'junction')
  return root
}

const buildOf = (wiring, plugin, settings) => ({
  root: withPackage(
    makeApp(500, wiring, { ...settings, files: { 'vite.config.js': configOf(plugin) } }),
  ),
  args: [join(ROOT, 'node_modules/vite/bin/vite.js'), 'build'],
  expected: /built in/,
  prepare: (root) => rmSync(join(root, 'node_modules/.vite'), { recursive: true, force: true }),
})

/** After a build whose cache stays. */
function again(side) {
  measure(side)
  return { ...side, prepare: undefined }
}

/** The third build of a process. Vue's plugin would remember the files, so each has a copy. */
const WARM = `import { cpSync, rmSync } from 'node:fs'
  import { build } from 'vite'
  let start
  for (const copy of ['a', 'b', 'c']) {
    rmSync(copy, { recursive: true, force: true })
    for (const name of ['src', 'index.html', 'package.json']) cpSync(name, copy + '/' + name, { recursive: true })
    start = performance.now()
    await build({ root: copy, configFile: 'vite.config.js' })
  }
  console.log('took', performance.now() - start)`

export const parts = {
  async build() {
    const sides = [buildOf('bound', PLUGIN), buildOf('hand', PLUGIN), buildOf('hand')]
    const withPeer = buildOf('hand', PEER, { isAutoImported: true })
    const [bound, checked, hand, peer] = await interleave([...sides, withPeer], 12, measure)
    printBoth('vite build of 500 components / hand-written', [bound, hand])
    printBoth('  with unplugin-vue-components in our place / hand-written', [peer, hand])
    printBoth('  with binders / with unplugin-vue-components', [bound, peer], 1)
    printBoth('  hand-written and checked / with no plugin', [checked, hand], 1.1)

    const second = await interleave(sides.map(again), 12, measure)
    printBoth('  with binders, a second time / hand-written', [second[0], second[2]], 1.08)
    printBoth('  checked, a second time / with no plugin', [second[1], second[2]], 1.08)

    const onPinia = [
      buildOf('bound', PLUGIN, { isPinia: true }),
      buildOf('piniaHand', '', { isPinia: true }),
    ]
    printBoth('  on Pinia / hand-written', await interleave(onPinia, 12, measure), 1.15)

    const warm = [sides[0], sides[2]].map((side) => ({
      ...side,
      args: ['--input-type=module', '-e', WARM],
    }))
    printBoth('  in a warm process / hand-written', await interleave(warm, 5, measure), 1.15)
  },

  async types() {
    const sides = ['bound', 'hand'].map((wiring) => {
      const plugins = wiring === 'bound' ? ['unplugin-vuex-asr/volar'] : []
      const files = { 'tsconfig.json': tsconfig({}, { plugins }) }
      const root = withPackage(makeApp(300, wiring, { files, isTyped: true }))
      execFileSync(process.execPath, [CLI, 'types'], { cwd: root })
      return {
        root,
        args: [join(ROOT, 'node_modules/vue-tsc/bin/vue-tsc.js')],
        expected: /^\s*peak/,
      }
    })
    printBoth('vue-tsc on 300 components / hand-written', await interleave(sides, 7, measure), 1.2)
  },

  async scale() {
    const transforming = (count) => ({
      root: makeProject({
        'App.vue': `<template><div>\n${range(count)
          .map((at) => `<Field${at} ${bindersOf(at)} />`)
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
      root: makeApp(count, 'bound'),
      args: [CLI, 'check'],
      expected: new RegExp(`No problems: ${(count + 30).toLocaleString('en')} names`),
    })
    printBoth(
      'check of 5,000 files / 500',
      await interleave([5000, 500].map(checking), 3, measure),
      15,
      15,
    )
  },
}
