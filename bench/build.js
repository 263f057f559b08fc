import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { CLI } from '../test/support/command.js'
import { makeProject, ROOT } from '../test/support/paths.js'
import { tsconfig } from '../test/support/typed.js'
import { bindersOf, makeApp, range } from './app.js'
import { again, configOf, measure, PLUGIN, printBoth, withPackage } from './process.js'
import { interleave, printRatio } from './report.js'
import { GAINS_PROPS, makeShop } from './shop.js'

/** A well-known plugin that also rewrites each component. */
const PEER = `(await import('unplugin-vue-components/vite')).default({ globs: 'src/Field.vue', dts: false })`

const viteBuildIn = (root) => ({
  root: withPackage(root),
  args: [join(ROOT, 'node_modules/vite/bin/vite.js'), 'build'],
  expected: /built in/,
  prepare: (root) => rmSync(join(root, 'node_modules/.vite'), { recursive: true, force: true }),
})

const buildOf = (wiring, plugin, settings) =>
  viteBuildIn(makeApp(500, wiring, { ...settings, files: { 'vite.config.js': configOf(plugin) } }))

const shopOf = (isBound, settings, plugin = isBound ? PLUGIN : '') =>
  makeShop(500, isBound, { 'vite.config.js': configOf(plugin, settings) })

const floorOf = (parents = '') =>
  `(await import(${JSON.stringify(new URL('floor.js', import.meta.url).href)})).floor(${parents})`

/** Asks a dev server for 40 pages and all that they import, as a browser would. */
const VISIT = `import { createServer } from 'vite'
  const server = await createServer({ logLevel: 'error', server: { middlewareMode: true, ws: false } })
  const { client } = server.environments
  const seen = new Set()
  async function visit(url) {
    if (seen.has(url) || !seen.add(url)) return
    await client.transformRequest(url)
    const { importedModules } = await client.moduleGraph.getModuleByUrl(url)
    await Promise.all([...importedModules].map((each) => each.url.startsWith('/src/') && visit(each.url)))
  }
  await visit('/src/store/index.ts')
  for (let at = 0; at < 40; at++) await visit('/src/pages/P' + at + '.vue')
  // The first visit has to leave the packages pre-bundled, or every later one would bundle them again.
  await client.depsOptimizer.scanProcessing
  await Promise.all(Object.values(client.depsOptimizer.metadata.discovered).map((each) => each.processing))
  console.log('served', seen.size)
  process.exit()`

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
    const all = [...sides, withPeer, buildOf('hand', floorOf())]
    const [bound, checked, hand, peer, floor] = await interleave(all, 25, measure)
    printBoth('vite build of 500 components / hand-written', [bound, hand])
    printBoth('  with unplugin-vue-components in our place / hand-written', [peer, hand])
    printBoth('  with a plugin that only calls our libraries / hand-written', [floor, hand])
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

  async shop() {
    for (const [work, settings] of [
      ['vite build of 500 varied, typed components / hand-written', ''],
      ['  with source maps', 'sourcemap: true'],
    ]) {
      const roots = [
        shopOf(true, settings),
        shopOf(false, settings),
        shopOf(false, settings, floorOf()),
      ]
      const [bound, hand, floor] = await interleave(roots.map(viteBuildIn), 15, measure)
      printBoth(work, [bound, hand], 1.15)
      printBoth('  a plugin that only calls our libraries / no plugin', [floor, hand])
    }
  },

  async serve() {
    const roots = [shopOf(true), shopOf(false), shopOf(false, '', floorOf(GAINS_PROPS))]
    const sides = roots.map((root) =>
      again({
        root: withPackage(root),
        args: ['--input-type=module', '-e', VISIT],
        expected: /served \d\d/,
      }),
    )
    const results = await interleave(sides, 10, measure)
    const [bound, hand, floor] = results.map((runs) => runs.map(({ cpu }) => cpu))
    printRatio('the dev server through 40 pages, processor / hand-written', [bound, hand], 'ms', {
      atMost: 1.15,
    })
    printRatio('  a plugin that only calls our libraries / no plugin', [floor, hand], 'ms')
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
