// The behaviour suite on both versions of Vue, without a browser. e2e/bundlers runs it in one.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Window } from 'happy-dom'
import { describe, expect, test } from 'vitest'
import { makeProject } from '../support/paths.js'
import { copySuite, hideChildren, withVite } from '../support/suite-builds.js'

const WAYS = ['development', 'production'].flatMap((mode) => [
  [mode, 'read'],
  [mode, 'hidden'],
])

for (const version of [3, 2]) {
  for (const [mode, children] of WAYS) {
    const outDir = makeProject({})
    await withVite(
      version,
      mode,
      children === 'hidden' ? hideChildren(copySuite(outDir)) : undefined,
    )(outDir)
    const window = new Window({ url: 'http://localhost/' })
    window.eval(readFileSync(join(outDir, 'main.js'), 'utf8'))

    describe(`Vue ${version}, ${mode}, children ${children}`, () => {
      test.for([...window.suite.names])('%s', async (name) => {
        expect(await window.suite.run(name)).toBeUndefined()
      })
    })
  }
}
