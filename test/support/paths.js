import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '../..')
export const VUE2 = join(ROOT, 'test/vue2')
export const FIXTURES = join(ROOT, 'test/fixtures')
export const STORE = join(FIXTURES, 'store.js')

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}

const made = []

/** A project below `parent`, whose node_modules it shares. */
export function makeProject(files, parent = ROOT) {
  mkdirSync(join(parent, '.tmp'), { recursive: true })
  const folder = mkdtempSync(join(parent, '.tmp', 'my app '))
  writeFiles(folder, { 'package.json': '{ "type": "module" }', ...files })
  made.push(folder)
  return folder
}

export function removeProjects() {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true })
}
