// Times a whole Node process, and what the parts that do so share.
import { execFileSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../test/support/paths.js'
import { printRatio } from './report.js'

/** Runs Node to the end, start-up included. */
export function measure({ root, args, expected, prepare }) {
  prepare?.(root)
  const start = performance.now()
  const preload = new URL('peak-memory.js', import.meta.url).href
  const output = execFileSync(process.execPath, ['--import', preload, ...args], {
    cwd: root,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const ms = performance.now() - start
  if (!expected.test(output)) throw new Error(`Expected ${expected} in:\n${output}`)
  return {
    ms: Number(/^took (\S+)/m.exec(output)?.[1] ?? ms),
    cpu: /^cpu (\d+)/m.exec(output)[1] / 1000,
    mb: /^peak (\d+)/m.exec(output)[1] / 1024,
  }
}

export function printBoth(work, results, time, memory) {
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

/** After a build whose cache stays. */
export function again(side) {
  measure(side)
  return { ...side, prepare: undefined }
}

export function withPackage(root) {
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(ROOT, join(root, 'node_modules/unplugin-vuex-asr'), 'junction')
  return root
}

export const PLUGIN = `(await import('unplugin-vuex-asr/vite')).default()`

export const configOf = (plugin = '', settings = '') => `import vue from '@vitejs/plugin-vue'
  export default { build: { chunkSizeWarningLimit: 50000, ${settings} }, plugins: [vue(), ${plugin}] }`
