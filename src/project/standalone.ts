import { dirname, resolve } from 'node:path'
import { inspect } from 'node:util'
import QuickLRU from 'quick-lru'
import { getOrInsert } from '../collections'
import { UNREAD_STORE } from '../compiler/context'
import type { Target } from '../compiler/context'
import { packageRootOf } from '../files'
import { isListed } from '../files/packages'
import type { Options } from './options'
import { Project } from './project'

interface Standalone {
  project: Project
  target: Target
}

/** Each may hold a thread. */
const opened = new QuickLRU<string, Standalone>({
  maxSize: 4,
  onEviction: (_, { project }) => project.store.close(),
})

/** The project for a call without a bundler. Kept, so that a run of calls reads the store once. */
export function standalone(file: string, options: Options): Standalone {
  const isPlaced = !!(options.store ?? options.root)
  const root = isPlaced ? process.cwd() : (packageRootOf(dirname(resolve(file))) ?? process.cwd())
  const key = root + inspect(options, { breakLength: Infinity, maxArrayLength: null })
  const found = getOrInsert(opened, key, () =>
    isPlaced || options.check
      ? { project: new Project(options, { root }), target: {} }
      : withoutStore(options, root),
  )
  found.project.poll(file)
  return found
}

/** For a caller that names neither a store nor a root. Only a config or Pinia then has it read. */
function withoutStore(options: Options, root: string): Standalone {
  const project = new Project({ ...options, check: false }, { root })
  if (isListed('pinia', root)) return { project, target: {} }
  const configAt = project.store.configAt.bind(project.store)
  return { project, target: { store: { ...UNREAD_STORE, configAt } } }
}
