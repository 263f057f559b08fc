import { dirname, resolve } from 'node:path'
import { inspect } from 'node:util'
import QuickLRU from 'quick-lru'
import { getOrInsert } from '../collections'
import { packageRootOf } from './files'
import { isListed } from './files/packages'
import type { Options } from './options'
import { Project } from './project'

/** Each may hold a thread. */
const opened = new QuickLRU<string, Project>({
  maxSize: 4,
  onEviction: (_, project) => project.store.close(),
})

/** The project for a call without a bundler. Kept, so that a run of calls reads the store once. */
export function standalone(file: string, options: Options): Project {
  const isPlaced = !!(options.store ?? options.root)
  const root = isPlaced ? process.cwd() : (packageRootOf(dirname(resolve(file))) ?? process.cwd())
  const key = root + inspect(options, { breakLength: Infinity, maxArrayLength: null })
  const project = getOrInsert(opened, key, () =>
    isPlaced || options.check
      ? new Project(options, { root })
      : // For a caller that names neither a store nor a root, only a config or Pinia has it read.
        new Project({ ...options, check: false }, { root, ignoresStore: !isListed('pinia', root) }),
  )
  project.poll(file)
  return project
}
