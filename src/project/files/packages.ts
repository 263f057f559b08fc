// The packages that a project can import: installed ones, declared ones, and those of its workspace.
import { dirname, join, posix } from 'node:path'
import type * as Yaml from 'yaml'
import { lazy } from '../../lazy'
import { foldersAbove, glob, isFile, manifestIn, readIfThere } from '.'
import { diskQuestion } from './tracker'

const yaml = lazy<typeof Yaml>('yaml')

/** Returns the version of the package in the nearest node_modules at or above `from`. */
export const installedVersion = diskQuestion(
  'installedVersion',
  (name: string, from: string): string | undefined => {
    for (const folder of foldersAbove(from)) {
      const { version } = manifestIn(join(folder, 'node_modules', name))
      if (version) return version
    }
    return undefined
  },
  true,
)

/** Returns the version range of each dependency of any kind in the folder's package.json. */
export function dependenciesIn(folder: string): Record<string, string | undefined> {
  const { dependencies, devDependencies, peerDependencies } = manifestIn(folder)
  return { ...peerDependencies, ...devDependencies, ...dependencies }
}

/** Whether code in the folder `from` can import that package, or could after an install. */
export const hasPackage = (name: string, from: string): boolean =>
  foldersAbove(from).some(
    (folder) =>
      name in dependenciesIn(folder) || isFile(join(folder, 'node_modules', name, 'package.json')),
  )

function workspacePatternsIn(folder: string): string[] | undefined {
  const { workspaces } = manifestIn(folder)
  if (workspaces) return Array.isArray(workspaces) ? workspaces : workspaces.packages
  const text = readIfThere(join(folder, 'pnpm-workspace.yaml'))
  const { packages } = ((text && yaml().parseDocument(text).toJS()) || {}) as { packages?: unknown }
  return Array.isArray(packages) ? packages.map(String) : undefined
}

/** Maps the name of each workspace package to its folder. This works without an install. */
export function workspacePackages(root: string): Map<string, string> {
  for (const cwd of foldersAbove(root)) {
    const patterns = workspacePatternsIn(cwd)?.map((each) => posix.join(each, 'package.json'))
    if (!patterns) continue
    const manifests = glob(patterns, { cwd, absolute: true, ignore: ['**/node_modules'] })
    return new Map(manifests.map(dirname).map((each) => [manifestIn(each).name ?? '', each]))
  }
  return new Map()
}

/** Whether the package at `root` depends on `name`, or on Nuxt's module for it. */
export const isListed = (name: string, root: string): boolean =>
  Object.keys(dependenciesIn(root)).some((each) => each === name || each === `@${name}/nuxt`)

/** Tests a package's installed version, or its range in package.json if it isn't installed. */
export const hasVersion = (name: string, root: string, pattern: RegExp): boolean =>
  pattern.test(installedVersion(name, root) ?? dependenciesIn(root)[name] ?? '')
