import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, onTestFinished } from 'vitest'
import { open, openFolder } from '../../support/e2e.js'
import { ROOT } from '../../support/paths.js'
import { install } from './install.js'
import { OUTSIDE, run, serve } from './shell.js'

const APPS = join(ROOT, 'test/ecosystem/apps')
const remove = (path) => rmSync(path, { recursive: true, force: true })

/** Copies folders of `apps` over one another, and installs the result with the packed tarball. */
export const useApp = (name, ...layers) => useVariant(name, [...layers, name])

/** The same, with `manifest` merged into the layers' package.json. A layer may be a function. */
export function useVariant(name, layers, { dependencies, ...manifest } = {}) {
  const root = join(OUTSIDE, basename(name))

  beforeAll(async () => {
    mkdirSync(root, { recursive: true })
    for (const entry of readdirSync(root)) if (entry !== 'node_modules') remove(join(root, entry))
    const filter = (path) => basename(path) !== 'node_modules'
    for (const layer of layers) {
      if (typeof layer === 'function') layer(root)
      else cpSync(join(APPS, layer), root, { recursive: true, filter })
    }
    const file = join(root, 'package.json')
    const own = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}
    writeFileSync(
      file,
      JSON.stringify({
        ...own,
        ...manifest,
        dependencies: { ...own.dependencies, ...dependencies },
      }),
    )
    await install(root)
  })

  return {
    root,
    script: (script, ...args) => run(root, 'npm', 'run', script, '--', ...args),
    read: (file) => readFileSync(join(root, file), 'utf8'),
    openFolder: (folder) => openFolder(join(root, folder)),

    /** The page that a script serves. */
    async open(script) {
      const server = await serve(root, script)
      onTestFinished(server.close)
      return Object.assign(await open(server.url), { server })
    },

    /** Until the test ends. */
    edit(file, from, to) {
      const text = this.read(file)
      if (text.replace(from, to) === text) throw new Error(`${file} has no ${from}`)
      writeFileSync(join(root, file), text.replace(from, to))
      onTestFinished(() => writeFileSync(join(root, file), text))
    },
  }
}
