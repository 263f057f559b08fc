import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { VueVersion } from '../compiler/context'
import { foldersAbove, manifestIn, readIfThere } from './files'
import { installedVersion } from './files/packages'

export const PACKAGE_NAME = 'unplugin-vuex-asr'

/** Where npm, pnpm, Yarn and Bun write down what they have installed. */
const INSTALL_RECORDS = [
  ...['.package-lock.json', '.pnpm/lock.yaml', '.yarn-state.yml', '.yarn-integrity'].map(
    (name) => `node_modules/${name}`,
  ),
  'yarn.lock',
  'bun.lock',
]

/** Texts that change when the packages that `root` can import do. */
export const installState = (root: string): string[] =>
  foldersAbove(root).flatMap((folder) =>
    INSTALL_RECORDS.flatMap((name) => readIfThere(join(folder, name)) ?? []),
  )

/** The project's Vue: the installed one, else the major version that is listed, else 3. */
export function detectVersion(root: string): VueVersion {
  const installed = installedVersion('vue', root)
  if (installed) return isBefore(installed, '2.7') ? 2.6 : isBefore(installed, '3') ? 2 : 3
  const { dependencies, devDependencies } = manifestIn(root)
  return /^\D*2\b/.test(dependencies?.vue ?? devDependencies?.vue ?? '') ? 2 : 3
}

/** A prerelease counts as the version that it leads to. */
function isBefore(version: string, other: string): boolean {
  // `localeCompare` could do this, but its first call takes 10 ms.
  const own = version.split('.').map((part) => parseInt(part))
  const differences = other.split('.').map((part, at) => own[at] - Number(part))
  return (differences.find(Boolean) ?? 0) < 0
}

const OLDEST = [
  { vue: '3.3', vuex: '4.0.2' },
  { vue: '2.6.10', vuex: '3.1' },
]

const isFrom = (version: string | undefined, oldest: string): boolean =>
  !version || (parseInt(version) === parseInt(oldest) && !isBefore(version, oldest))

/** What is installed, if that is no pair that the runtime works with. */
export function findUnsupported(root: string): string | undefined {
  const [vue, vuex] = ['vue', 'vuex'].map((name) => installedVersion(name, root))
  if (OLDEST.some((pair) => isFrom(vue, pair.vue) && isFrom(vuex, pair.vuex))) return undefined
  return [vue && `Vue ${vue}`, vuex && `Vuex ${vuex}`].filter(Boolean).join(' with ')
}

/** This package's. The build puts every chunk one folder below its manifest. */
export const ownVersion = (): string =>
  manifestIn(fileURLToPath(new URL('..', import.meta.url))).version!
