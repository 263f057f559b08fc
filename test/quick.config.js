// The compiler's tests, on the source: no build of the package, and no browser.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'rolldown'
import { defineConfig } from 'vitest/config'
import { ROOT } from './support/paths.js'

// A worker thread can't run TypeScript, so the one that reads stores is bundled.
const WORKER = join(ROOT, 'node_modules/.cache/vuex-asr/store-worker.mjs')
await build({
  input: join(ROOT, 'src/entries/store-worker.ts'),
  platform: 'node',
  external: /^[@a-z][^:]*$/,
  output: { file: WORKER },
})

const bundledWorker = {
  name: 'bundled-worker',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('store/protocol.ts')
      ? code.replace(`'./store-worker.js'`, JSON.stringify(pathToFileURL(WORKER)))
      : null,
}

export default defineConfig({
  root: ROOT,
  plugins: [bundledWorker],
  resolve: { alias: { 'unplugin-vuex-asr/api': join(ROOT, 'src/entries/api.ts') } },
  test: {
    include: ['test/**/{snapshots,odd-input,children,scopes,docs}.test.js'],
    setupFiles: 'test/support/setup.js',
    maxWorkers: '100%',
    testTimeout: 60_000,
    expect: { requireAssertions: true },
  },
})
