import { dirname, resolve } from 'node:path'
import { inspect } from 'node:util'
import QuickLRU from 'quick-lru'
import { packageRootOf } from '../files'
import type { Options } from './options'
import { Project } from './project'

/** Each may hold a thread. */
const projects = new QuickLRU<string, Project>({
  maxSize: 4,
  onEviction: (_, { store }) => store.forget(),
})

/** The project for a call without a bundler. Kept, so that a run of calls reads the store once. */
export function standaloneProject(
  file: string,
  options: Options,
  isBuild: boolean = false,
): Project {
  const isPlaced = !!(options.store ?? options.root)
  const root = isPlaced ? process.cwd() : (packageRootOf(dirname(resolve(file))) ?? process.cwd())
  const key = root + isBuild + inspect(options, { breakLength: Infinity, maxArrayLength: null })
  if (!projects.has(key))
    projects.set(
      key,
      new Project(options, { root, isBuild, avoidsStore: !isPlaced && !options.check }),
    )
  const project = projects.get(key)!
  if (project.store.isOutdated) project.store.forget()
  return project
}
