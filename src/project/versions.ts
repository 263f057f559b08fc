import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { VueVersion } from '../compiler/context'
import { isFile, readIfThere } from '../files'

export const NAME = 'unplugin-vuex-asr'

interface Manifest {
  version?: string
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

const readManifest = (path: string): Manifest | undefined => {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as Manifest
  } catch {
    return undefined
  }
}

export function installedVersion(name: string, root: string): string | undefined {
  for (let folder = root; ; folder = dirname(folder)) {
    const path = join(folder, 'node_modules', name, 'package.json')
    if (isFile(path)) return readManifest(path)?.version
    if (folder === dirname(folder)) return undefined
  }
}

/** Where npm, pnpm, Yarn and Bun write down what they have installed. */
const INSTALL_RECORDS = [
  ...['.package-lock.json', '.pnpm/lock.yaml', '.yarn-state.yml', '.yarn-integrity'].map(
    (name) => `node_modules/${name}`,
  ),
  'yarn.lock',
  'bun.lock',
]

/** Texts that change when the packages that `root` can import do. */
export function installState(root: string): string[] {
  const own = INSTALL_RECORDS.flatMap((name) => readIfThere(join(root, name)) ?? [])
  return root === dirname(root) ? own : [...own, ...installState(dirname(root))]
}

/** Whether the package at `root` depends on `name`, or on Nuxt's module for it. */
export function isListed(name: string, root: string): boolean {
  const { dependencies, devDependencies } = readManifest(join(root, 'package.json')) ?? {}
  return [name, `@${name}/nuxt`].some((each) => each in { ...dependencies, ...devDependencies })
}

/** The project's Vue: the installed one, else the major version that is listed, else 3. */
export function detectVersion(root: string): VueVersion {
  const installed = installedVersion('vue', root)
  if (installed) return isBefore(installed, '2.7') ? 2.6 : isBefore(installed, '3') ? 2 : 3
  const manifest = readManifest(join(root, 'package.json'))
  const listed = manifest?.dependencies?.vue ?? manifest?.devDependencies?.vue
  return /^\D*2\b/.test(listed ?? '') ? 2 : 3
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
  readManifest(fileURLToPath(new URL('../package.json', import.meta.url)))!.version!
