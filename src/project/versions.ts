import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { VueVersion } from '../compiler/context'
import { isFile } from '../files'
import { SetupError } from './options'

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

/** The major version of the project's Vue: the installed one, else the listed one, else 3. */
export function detectVersion(root: string): VueVersion {
  const manifest = readManifest(join(root, 'package.json'))
  const version =
    installedVersion('vue', root) ?? manifest?.dependencies?.vue ?? manifest?.devDependencies?.vue
  return /^\D*2\b/.test(version ?? '') ? 2 : 3
}

function isAtLeast(version: string, least: string): boolean {
  const [[major, minor], [leastMajor, leastMinor]] = [version, least].map((text) =>
    text.split('.').map(Number),
  )
  return major === leastMajor && minor >= leastMinor
}

const SUPPORTED = [
  { vue: '3.5', vuex: '4.1' },
  { vue: '2.7', vuex: '3.6' },
]

/** Throws unless what is installed is a pair that the runtime works with. */
export function assertSupported(root: string): void {
  const [vue, vuex] = ['vue', 'vuex'].map((name) => installedVersion(name, root))
  if (
    SUPPORTED.some(
      (pair) => (!vue || isAtLeast(vue, pair.vue)) && (!vuex || isAtLeast(vuex, pair.vuex)),
    )
  )
    return
  const found = [vue && `Vue ${vue}`, vuex && `Vuex ${vuex}`].filter(Boolean).join(' with ')
  const needed = SUPPORTED.map((pair) => `Vue ${pair.vue} with Vuex ${pair.vuex}`).join(', or ')
  throw new SetupError(
    `Found ${found}. This package needs ${needed}, or later minor versions of those.`,
  )
}

/** This package's. The build puts every chunk one folder below its manifest. */
export const ownVersion = (): string =>
  readManifest(fileURLToPath(new URL('../package.json', import.meta.url)))!.version!
