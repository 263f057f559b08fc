// A plugin with none of our code, which only calls the libraries that we do, in a thread as we do. It reads the
// sources, parses the store and the children, and parses and edits each component that is wired to the store.
import { readdirSync, readFileSync } from 'node:fs'
import { Session } from 'node:inspector'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'

const require = createRequire(import.meta.url)

const isWired = (code) => code.includes('vuex')
const isChild = (file) => /Field\d*\.vue$/.test(file)

/**
 * `parents` matches the components that have a child whose props the build declares. Those props depend on all of
 * its parents, so a dev server has to parse them even if no page asks for them.
 */
export function floor(parents) {
  const waiting = []
  let worker
  return {
    name: 'floor',
    enforce: 'pre',
    configResolved({ root, command, build }) {
      const needsMaps = command === 'serve' || !!build.sourcemap
      const data = { root, needsMaps, parents }
      worker = new Worker(new URL(import.meta.url), { workerData: data, execArgv: [] })
      worker.on('message', (result) => waiting.shift()(result))
    },
    transform: {
      filter: { id: /\.vue$/ },
      handler(code, id) {
        if (!isWired(code)) return undefined
        worker.postMessage({ code, id })
        return new Promise((resolve) => waiting.push(resolve))
      },
    },
    buildEnd: () => void worker.terminate(),
  }
}

function parseScript(code, isTyped) {
  const plugins = isTyped ? ['typescript'] : []
  require('@babel/parser').parse(code, { sourceType: 'module', attachComment: false, plugins })
}

function parseComponent(code) {
  const { children } = require('@vue/compiler-dom').parse(code, { parseMode: 'sfc' })
  const script = children.find(({ tag }) => tag === 'script')
  parseScript(script.innerLoc.source, code.includes('lang="ts"'))
}

/** Vue's compiler tells which props a `<script setup>` has. */
function parseChild(code) {
  parseComponent(code)
  if (!code.includes('<script setup')) return
  const { compileScript, parse } = require('@vue/compiler-sfc')
  const { descriptor } = parse(code.slice(0, code.indexOf('<template')), { sourceMap: false })
  parseScript(compileScript(descriptor, { id: 'floor', sourceMap: false }).content, true)
}

function parseStoreFile(code, isTyped) {
  parseScript(code, isTyped)
  if (isTyped) require('sucrase').transform(code, { transforms: ['typescript'] })
}

async function serve({ root, needsMaps, parents }) {
  // Counting calls turns V8's optimizer off, as in src/project/threads/optimizer.ts.
  const session = new Session()
  session.connect()
  session.post('Profiler.enable')
  session.post('Profiler.startPreciseCoverage', { callCount: true })
  const { default: MagicString } = await import('magic-string')

  const files = readdirSync(join(root, 'src'), { recursive: true })
  for (const file of files.filter((each) => /\.(vue|[jt]s)$/.test(each))) {
    const code = readFileSync(join(root, 'src', file), 'utf8')
    if (file.startsWith('store')) parseStoreFile(code, file.endsWith('.ts'))
    else if (isChild(file)) parseChild(code)
    else if (isWired(code) && parents?.test(code)) parseComponent(code)
  }

  parentPort.on('message', ({ code, id }) => {
    if (!parents?.test(code)) parseComponent(code)
    const output = new MagicString(code).appendLeft(code.indexOf('</script>'), '\n')
    const map = needsMaps
      ? output.generateMap({ source: id, includeContent: true, hires: 'boundary' })
      : { mappings: '' }
    parentPort.postMessage({ code: output.toString(), map })
  })
}

if (!isMainThread) await serve(workerData)
