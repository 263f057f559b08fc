import { dirname, resolve } from 'node:path'
import { inspect } from 'node:util'
import { packageRootOf } from '../files'
import type { Options } from './options'
import { Project } from './project'

const MAX_KEPT = 4
const projects = new Map<string, Project>()

/** The project for a call without a bundler. Kept, so that a run of calls reads the store once. */
export function standaloneProject(file: string, options: Options): Project {
  const isPlaced = !!(options.store ?? options.root)
  const root = isPlaced ? process.cwd() : (packageRootOf(dirname(resolve(file))) ?? process.cwd())
  const key = root + inspect(options, { breakLength: Infinity, maxArrayLength: null })
  const project =
    projects.get(key) ?? new Project(options, { root, avoidsStore: !isPlaced && !options.check })
  if (project.store.isOutdated) project.store.forget()

  projects.delete(key)
  projects.set(key, project)
  if (projects.size > MAX_KEPT) {
    const [[oldestKey, oldest]] = projects
    oldest.store.forget()
    projects.delete(oldestKey)
  }
  return project
}
