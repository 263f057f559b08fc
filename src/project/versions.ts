import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { VueVersion } from '../compiler/context'
import { foldersAbove, manifestIn, readIfThere } from './files'
import { installedVersion } from './files/packages'

export const PACKAGE_NAME = 'unplugin-vuex-asr'

/** The files in which npm, pnpm, Yarn and Bun record the installed packages. */
const INSTALL_RECORDS = [
  ...['.package-lock.json', '.pnpm/lock.yaml', '.yarn-state.yml', '.yarn-integrity'].map(
    (name) => `node_modules/${name}`,
  ),
  'yarn.lock',
  'bun.lock',
]

/** Returns the texts of the install records at and above `root`, for use in a cache key. */
export const installState = (root: string): string[] =>
  foldersAbove(root).flatMap((folder) =>
    INSTALL_RECORDS.flatMap((name) => readIfThere(join(folder, name)) ?? []),
  )

/** Returns the installed Vue version, or else the major version in package.json, or else 3. */
export function detectVersion(root: string): VueVersion {
  const installed = installedVersion('vue', root)
  if (installed) {
    if (isBefore(installed, '2.7')) return 2.6
    return isBefore(installed, '3') ? 2 : 3
  }
  const { dependencies, devDependencies } = manifestIn(root)
  // Matches a range such as `^2.6.14` or `~2`.
  return /^\D*2\b/.test(dependencies?.vue ?? devDependencies?.vue ?? '') ? 2 : 3
}

/** Compares two versions. A prerelease counts as its release, so `3.3.0-beta.1` is 3.3.0. */
function isBefore(version: string, other: string): boolean {
  // `localeCompare` could do this, but its first call takes 10 ms.
  const own = version.split('.').map((part) => parseInt(part))
  const differences = other.split('.').map((part, at) => own[at] - Number(part))
  return (differences.find(Boolean) ?? 0) < 0
}

/** The oldest supported versions, for Vue 3 and for Vue 2. */
const OLDEST_SUPPORTED = [
  { vue: '3.3', vuex: '4.0.2' },
  { vue: '2.6.10', vuex: '3.1' },
]

/** Whether `version` is undefined, or has the same major version as `oldest` and isn't older. */
const isCompatible = (version: string | undefined, oldest: string): boolean =>
  !version || (parseInt(version) === parseInt(oldest) && !isBefore(version, oldest))

/**
 * Describes the installed versions if the runtime doesn't support them, as in "Vue 3.2.0 with Vuex
 * 4.1.0". Returns undefined if they are supported.
 */
export function findUnsupported(root: string): string | undefined {
  const [vue, vuex] = ['vue', 'vuex'].map((name) => installedVersion(name, root))
  if (OLDEST_SUPPORTED.some((pair) => isCompatible(vue, pair.vue) && isCompatible(vuex, pair.vuex)))
    return undefined
  return [vue && `Vue ${vue}`, vuex && `Vuex ${vuex}`].filter(Boolean).join(' with ')
}

/** Returns this package's version. The build puts every chunk one folder below package.json. */
export const ownVersion = (): string =>
  manifestIn(fileURLToPath(new URL('..', import.meta.url))).version!
