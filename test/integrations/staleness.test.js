// After any run of edits, additions and deletions, a server that has lived through them gives what a fresh one does.
import { setTimeout } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyEdit, EDITS, FILES, runsOfEdits } from '../support/edited-app.js'
import { makeProject } from '../support/paths.js'
import { viteServe } from '../support/toolchains.js'

/** A server, and for each environment what Vue was given of three files, or their error. */
async function serve(root, server) {
  const given = new Map()
  const inspector = {
    name: 'inspector',
    enforce: 'pre',
    transform(code, id) {
      given.set(`${this.environment.name} ${id}`, code)
    },
  }
  const vite = await viteServe({
    root,
    server,
    options: { check: 'error' },
    plugins: [inspector],
    optimizeDeps: { noDiscovery: true },
  })
  async function results() {
    const all = []
    for (const [name, environment] of Object.entries(vite.environments)) {
      for (const url of ['/App.vue', '/Child.vue', '/plain.js']) {
        const error = await environment.transformRequest(url).then(
          () => undefined,
          ({ message }) => message,
        )
        all.push(error ?? given.get(`${name} ${root}${url}`))
      }
    }
    return all
  }
  return { results, close: () => vite.close() }
}

async function freshResults(root) {
  const { results, close } = await serve(root, { watch: null })
  return results().finally(close)
}

async function expectNothingStale(steps, settings) {
  const root = makeProject(FILES)
  const { results, close } = await serve(root, { preTransformRequests: false, ...settings })
  const seen = new Set([String(await results())])
  try {
    for (const changes of steps) {
      // The watcher takes changes that are close together for one.
      await setTimeout(120)
      applyEdit(root, changes)
      const expected = await freshResults(root)
      await expect.poll(results).toEqual(expected)
      seen.add(String(expected))
    }
  } finally {
    await close()
  }
  return seen.size
}

test('any run of edits and their undoing leaves nothing stale', async () => {
  const settings = fc.constantFrom({}, { hmr: false })
  const property = fc.asyncProperty(runsOfEdits(5), settings, async (...run) => {
    await expectNothingStale(...run)
  })
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 28),
    numRuns: Number(process.env.RUNS ?? 3),
    endOnFailure: true,
  })
})

test('a child, the way to it and a new Pinia store each change what is served', async () => {
  const steps = [
    EDITS['a child'],
    { 'Child.vue': FILES['Child.vue'] },
    EDITS['a new file that hides a folder'],
    EDITS['a module that is gone from a glob'],
    EDITS['a new Pinia store'],
  ]
  expect(await expectNothingStale(steps)).toBe(5)
})

test('binders, refs and attributes that come and go in other files each change what is served', async () => {
  const steps = [
    EDITS['a binder in a new file'],
    EDITS['a ref beside a binder in another file'],
    EDITS['an attribute in a file without binders'],
    { 'Late.vue': null },
  ]
  expect(await expectNothingStale(steps)).toBe(4)
})
