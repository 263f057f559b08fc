import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { globbySync } from 'globby'
import { Window } from 'happy-dom'
import { viteBuild } from './toolchains.js'

export const textsIn = (root) =>
  Object.fromEntries(
    globbySync('**/*.{js,ts,vue}', { cwd: root, ignore: ['dist', 'node_modules'] })
      .sort()
      .map((file) => [file, readFileSync(join(root, file), 'utf8')]),
  )

export const listing = (root) =>
  Object.entries(textsIn(root))
    .map(([file, text]) => `==> ${file}\n${text}`)
    .join('\n')

/** What a project's script prints, with real Vuex and Pinia. A warning is a failure. */
export async function outputOf(root, script = 'main.js') {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [script], { cwd: root })
  if (stderr) throw new Error(`${stderr}\n${listing(root)}`)
  return stdout
}

/** The page at first, and after a click on each of its buttons, between all that the app logs. */
export async function pagesOf(root, version, options = { check: 'error' }) {
  const lib = { entry: 'main.js', formats: ['iife'], name: 'unused' }
  const define = { 'process.env.NODE_ENV': '"development"' }
  const [{ output }] = await viteBuild({
    root,
    version,
    define,
    options,
    build: { write: false, minify: false, lib },
  })
  const window = new Window()
  const pages = []
  window.console.warn = window.console.error = (message) => pages.push(`Warning: ${message}`)
  window.console.log = (...values) => pages.push(JSON.stringify(values))
  window.eval(output[0].code)
  for (const button of [undefined, ...window.document.querySelectorAll('button')]) {
    button?.click()
    await new Promise((resolve) => setTimeout(resolve, 5))
    pages.push(window.document.body.textContent.replace(/\s+/g, ' '))
  }
  return pages
}
