import { dirname, resolve } from 'node:path'
import { inspect } from 'node:util'
import QuickLRU from 'quick-lru'
import { getOrInsert } from '../collections'
import { packageRootOf } from './files'
import { isListed } from './files/packages'
import type { Options } from './options'
import { Project } from './project'

/** Recently used projects. The cache is small because each project may own a worker thread. */
const opened = new QuickLRU<string, Project>({
  maxSize: 4,
  onEviction: (_, project) => project.store.close(),
})

/**
 * Returns the project for a call that comes from outside a bundler. Projects are cached, so that a
 * series of calls reads the store only once.
 */
export function standalone(file: string, options: Options): Project {
  const hasLocation = !!(options.store ?? options.root)
  const root = hasLocation
    ? process.cwd()
    : (packageRootOf(dirname(resolve(file))) ?? process.cwd())
  const key = root + inspect(options, { breakLength: Infinity, maxArrayLength: null })
  const project = getOrInsert(opened, key, () => {
    if (hasLocation || options.check) return new Project(options, { root })
    // The caller named no store or root and didn't ask for the check. The store is then read only
    // for `asr-bind-config`, or if the project depends on Pinia.
    const ignoresStore = !isListed('pinia', root)
    return new Project({ ...options, check: false }, { root, ignoresStore })
  })
  project.poll(file)
  return project
}
