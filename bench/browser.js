import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { launchBrowser, openPage, serveFolder } from '../test/support/browser.js'
import { makeProject, ROOT } from '../test/support/paths.js'
import { HOMES, viteBuild } from '../test/support/toolchains.js'
import { interleave, median, orderOf, printRatio, printRow, verdictOf } from './report.js'
import { filesOf, SIDES } from './sides.js'
import { buildOnVue26 } from './vue2.6.js'

const ROWS = 3000
const TARGET = { atMost: 1.05 }
// These give the page a finer clock.
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

// With a large young generation, no collection falls inside a sample by chance.
const JS_FLAGS = '--js-flags=--expose-gc --min-semi-space-size=128 --max-semi-space-size=128'

const apps = new Map()
const site = makeProject({ 'index.html': '<body>' })
let browser
let server

async function appOf(name, version) {
  const key = `${name}${version}`
  if (!apps.has(key)) {
    const side = SIDES[name]
    const files = filesOf(side, version, join(ROOT, 'bench/harness.js'))
    const options = !side.isUncompiled && { check: false }
    const outDir = join(site, key)
    if (version === 2.6) await buildOnVue26(files, options, outDir)
    else {
      const root = makeProject(files, HOMES[version])
      await viteBuild({ root, version, options, base: './', build: { outDir, emptyOutDir: false } })
    }
    const assets = join(outDir, 'assets')
    const bytes = gzipSync(
      readFileSync(
        join(
          assets,
          readdirSync(assets).find((file) => file.endsWith('.js')),
        ),
      ),
    ).length
    apps.set(key, { ...side, key, bytes })
  }
  return apps.get(key)
}

/** Opens the sides as frames of one page: in two processes, the same code differs by a tenth. */
async function withSides(specs, work) {
  browser ??= await launchBrowser([JS_FLAGS])
  server ??= await serveFolder(site, ISOLATED)
  const page = await openPage(browser, server.url)
  const session = await page.context().newCDPSession(page)
  async function heap() {
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage')
    return (await session.send('Runtime.getHeapUsage')).usedSize / 1024
  }

  const sides = []
  for (const [name, version, count] of specs) {
    const { key, text, updated } = await appOf(name, version)
    const at = await page.evaluate(async (src) => {
      const frame = Object.assign(document.createElement('iframe'), { src })
      await new Promise((onload) => document.body.append(Object.assign(frame, { onload })))
      return frames.length - 1
    }, `${key}/`)
    if (page.problems.length) throw new Error(`${key}: ${page.problems.join('\n')}`)
    const run = (measure) =>
      page.evaluate(
        ([at, measure, settings]) => frames[at].bench[measure](settings),
        [at, measure, { count, text, updated }],
      )
    sides.push({ run, heap })
  }
  await work(sides)
  if (page.problems.length) throw new Error(page.problems.join('\n'))
  await page.close()
}

/** Each load has its own luck with the optimizer, so the samples come from several. */
async function compare(specs, measure, { loads = 6, warmUps = 6, rounds = 18 } = {}) {
  const results = specs.map(() => [])
  for (let load = 0; load < loads; load++) {
    const order = orderOf(specs.length, load)
    await withSides(
      order.map((at) => specs[at]),
      async (sides) => {
        await interleave(sides, warmUps, measure)
        const samples = await interleave(sides, rounds, measure)
        order.forEach((at, position) => results[at].push(...samples[position]))
      },
    )
  }
  return results
}

/** Each side in a page of its own, with the browser's own heap settings, and a pause between turns. */
async function compareInPages(version, names) {
  const plain = await launchBrowser()
  server ??= await serveFolder(site, ISOLATED)
  const results = names.map(() => [])
  for (let load = 0; load < 7; load++) {
    const sides = []
    for (const name of names) {
      const { key, text } = await appOf(name, version)
      sides.push({ text, page: await openPage(plain, `${server.url}${key}/`) })
    }
    async function fill({ page, text }) {
      await page.waitForTimeout(30)
      return page.evaluate((settings) => window.bench.fill(settings), { count: ROWS, text })
    }
    await interleave(sides, 6, fill)
    // Only some samples meet a collection, so a median would count all of those or none.
    for (const [at, samples] of (await interleave(sides, 18, fill)).entries())
      results[at].push(samples.reduce((sum, each) => sum + each) / samples.length)
    for (const { page } of sides) await page.close()
  }
  await plain.close()
  return results
}

const on = (version, count, ...names) => names.map((name) => [name, version, count])
const timed = (measure) => (side) => side.run(measure)

async function heldHeap(side) {
  const before = await side.heap()
  await side.run('show')
  const held = (await side.heap()) - before
  await side.run('hide')
  return held
}

async function growthIn100Rounds(side) {
  const before = await side.heap()
  await interleave([side], 100, timed('cycle'))
  return (await side.heap()) - before
}

export const parts = {
  async plain() {
    const target = { atMost: 1.03 }
    for (const version of [3, 2]) {
      const specs = on(version, ROWS, 'boundPlain', 'handPlain')
      for (const [work, measure] of [
        ['mount and unmount 3,000 plain rows', 'cycle'],
        ['update them with one commit', 'update'],
      ])
        printRatio(`Vue ${version}: ${work}`, await compare(specs, timed(measure)), 'ms', target)
      printRatio(
        `Vue ${version}: type into a plain model`,
        await compare(on(version, 2000, 'boundPlainModel', 'handPlainModel'), timed('type')),
        'ms',
        TARGET,
      )
    }
  },

  async rows() {
    for (const version of [3, 2, 2.6]) {
      const specs = on(version, ROWS, 'bound', 'hand')
      const [bound, hand, third] = await compare(
        [...specs, [version < 3 ? 'original' : 'control', version, ROWS]],
        timed('cycle'),
      )
      printRatio(
        `Vue ${version}: mount and unmount 3,000 rows / hand-written`,
        [bound, hand],
        'ms',
        TARGET,
      )
      printRatio(
        version < 3 ? '  vuex-asr 0.7.52 / hand-written' : '  the noise: hand-written / itself',
        [third, hand],
        'ms',
      )
      printRatio(
        `Vue ${version}: update them with one commit`,
        await compare(specs, timed('update')),
        'ms',
        TARGET,
      )
      printRatio(
        `Vue ${version}: heap held by them`,
        await compare(specs, heldHeap, { loads: 1, warmUps: 2, rounds: 3 }),
        'KB',
        TARGET,
      )
    }
  },

  async pages() {
    for (const version of [3, 2]) {
      const [bound, hand, copy] = await compareInPages(version, [
        'boundKeyed',
        'handKeyed',
        'handKeyed',
      ])
      printRatio(
        `Vue ${version}: 0 to 3,000 rows and back, a page each`,
        [bound, hand],
        'ms',
        TARGET,
      )
      printRatio('  the noise: hand-written / itself', [copy, hand], 'ms')
    }
  },

  async typing() {
    const [bound, declared, hand, fields] = await compare(
      on(3, 2000, 'boundModel', 'declaredModel', 'handModel', 'mapFields'),
      timed('type'),
    )
    printRatio('Vue 3: type 2,000 times into a model / hand-written', [bound, hand], 'ms', TARGET)
    printRatio('  in a child that declares the name / hand-written', [declared, hand], 'ms', TARGET)
    printRatio('  / vuex-map-fields', [bound, fields], 'ms', TARGET)
    for (const version of [3, 2]) {
      const results = await compare(on(version, 2000, 'boundField', 'handField'), timed('type'))
      printRatio(`Vue ${version}: type into a native field / hand-written`, results, 'ms', TARGET)
    }
  },

  async deep() {
    for (const version of [3, 2]) {
      printRatio(
        `Vue ${version}: type into one deep row of 1,000 / a changing path`,
        await compare(on(version, 2000, 'deepRow', 'pathRow'), timed('typeInRow'), { loads: 4 }),
        'ms',
        { atMost: 1.25 },
      )
    }
  },

  async size() {
    for (const version of [3, 2]) {
      for (const [kind, work, atMost] of [
        ['Plain', 'plain rows', 50],
        ['PlainModel', 'plain rows with a model', 600],
      ]) {
        const [bound, hand] = [
          await appOf(`bound${kind}`, version),
          await appOf(`hand${kind}`, version),
        ]
        const added = bound.bytes - hand.bytes
        printRow(
          `Vue ${version}: gzip bytes added by ${work}`,
          `${added}`,
          'bytes',
          verdictOf(added <= atMost, `${atMost} at most`),
        )
      }
    }
    for (const [name, version] of [
      ['bound', 3],
      ['bound', 2],
      ['original', 2],
      ['bound', 2.6],
      ['original', 2.6],
    ]) {
      const added = (await appOf(name, version)).bytes - (await appOf('hand', version)).bytes
      if (name === 'original') printRow('  vuex-asr 0.7.52', `${added}`, 'bytes')
      else
        printRow(
          `Vue ${version}: gzip bytes added by rows that bind at run time`,
          `${added}`,
          'bytes',
          verdictOf(added <= 1500, '1,500 at most'),
        )
    }
  },

  async local() {
    const once = { loads: 3, warmUps: 0, rounds: 1 }
    printRatio(
      'Vue 3: 1,000 rows, registerModule / local',
      await compare(on(3, 1000, 'registered', 'local'), timed('cycle'), once),
      'ms',
      { atLeast: 20 },
    )
    for (const version of [3, 2]) {
      const results = await compare(
        [
          ['local', version, 10_000],
          ['local', version, 1000],
        ],
        timed('cycle'),
        { loads: 2, warmUps: 2, rounds: 5 },
      )
      printRatio(`Vue ${version}: 10,000 local rows / 1,000`, results, 'ms', { atMost: 15 })
    }
  },

  async values() {
    for (const version of [3, 2]) {
      for (const [kind, work, atMost] of [
        ['Prop', 'a prop that the build read', 1.03],
        ['Global', 'a prop known at run time', 1.1],
        ['Pass', 'asr-pass', 1.1],
        ['Path', 'a changing path', 1.1],
      ]) {
        for (const measure of ['cycle', 'update']) {
          const results = await compare(
            on(version, ROWS, `bound${kind}`, `hand${kind}`),
            timed(measure),
            { loads: 5 },
          )
          printRatio(
            `Vue ${version}: ${work}, ${measure === 'cycle' ? 'mount and unmount' : measure}`,
            results,
            'ms',
            { atMost },
          )
        }
      }
    }
  },

  async pinia() {
    for (const version of [3, 2]) {
      for (const [kind, work, atMost] of [
        ['Prop', 'a prop', 1.03],
        ['', 'members', 1.05],
      ]) {
        const names = [`piniaBound${kind}`, `piniaHand${kind}`]
        for (const measure of ['cycle', 'update']) {
          printRatio(
            `Vue ${version}, Pinia: ${work}, ${measure === 'cycle' ? 'mount and unmount' : measure}`,
            await compare(on(version, ROWS, ...names), timed(measure), { loads: 4 }),
            'ms',
            { atMost },
          )
        }
        const [bound, hand] = [await appOf(names[0], version), await appOf(names[1], version)]
        printRow('  gzip bytes added', `${bound.bytes - hand.bytes}`, 'bytes')
      }
    }
  },

  async leaks() {
    for (const version of [3, 2]) {
      for (const name of ['hand', 'bound', 'local']) {
        await withSides(on(version, 1000, name), async ([side]) => {
          const keysBefore = await side.run('sizeOfStore')
          await interleave([side], 60, timed('cycle'))
          // A leak grows the heap in every stretch. A WeakMap's table that doubles grows it in one.
          const grown = median((await interleave([side], 5, growthIn100Rounds))[0])
          const keys = (await side.run('sizeOfStore')) - keysBefore
          // 100,000 rows were mounted, and the smallest object takes 12 bytes.
          const verdict =
            name === 'hand'
              ? ''
              : verdictOf(grown * 1024 < 100_000 && !keys, 'under 1 byte a row, no key')
          printRow(
            `Vue ${version}: left by 100 rounds of 1,000 ${name === 'hand' ? 'hand-written' : name} rows`,
            `${grown.toFixed(0)} KB`,
            `${keys} keys in the store`,
            verdict,
          )
        })
      }
    }
  },
}

export async function closeBrowser() {
  if (browser) console.log(`\nChromium ${browser.version()}`)
  await browser?.close()
  server?.close()
}
