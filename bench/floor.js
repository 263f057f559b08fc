// A plugin that only does what no compiler of binders can leave out. It parses the markup and the script of each
// component that is wired to the store, with the parsers that Vue has loaded, while a thread reads the sources and
// parses the store.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { isMainThread, Worker, workerData } from 'node:worker_threads'

const require = createRequire(import.meta.url)

const sourcesIn = (root) =>
  readdirSync(join(root, 'src'), { recursive: true })
    .filter((file) => /\.(vue|[jt]s)$/.test(file))
    .map((file) => [file, readFileSync(join(root, 'src', file), 'utf8')])

function parseScript(code, isTyped) {
  const plugins = isTyped ? ['typescript'] : []
  require('@babel/parser').parse(code, { sourceType: 'module', attachComment: false, plugins })
}

function parseComponent(code) {
  const { children } = require('@vue/compiler-dom').parse(code, { parseMode: 'sfc' })
  const script = children.find(({ tag }) => tag === 'script')
  parseScript(script.innerLoc.source, code.includes('lang="ts"'))
}

const isWired = (code) => code.includes('vuex')

/**
 * `parents` matches the components that have a child whose props the build declares. Those props depend on all of
 * its parents, so a dev server has to parse them even if no page asks for them.
 */
export function floor(parents) {
  let root
  return {
    name: 'floor',
    enforce: 'pre',
    configResolved(config) {
      root = config.root
    },
    buildStart() {
      new Worker(new URL(import.meta.url), { workerData: root, execArgv: [] }).unref()
      for (const [, text] of parents ? sourcesIn(root) : [])
        if (isWired(text) && parents.test(text)) parseComponent(text)
    },
    transform: {
      filter: { id: /\.vue$/ },
      handler(code) {
        if (!isWired(code)) return undefined
        if (!parents?.test(code)) parseComponent(code)
        return { code, map: { mappings: '' } }
      },
    },
  }
}

if (!isMainThread)
  for (const [file, text] of sourcesIn(workerData))
    if (file.startsWith('store')) parseScript(text, true)
