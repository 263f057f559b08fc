// What the package's source takes from Node, for a project of three files in memory.
import * as babel from '@babel/parser'
import * as dom from '@vue/compiler-dom'
import * as sfc from '@vue/compiler-sfc'
import * as entities from 'entities/decode'
import { basename, join } from 'pathe'

export const ROOT = '/app'

/** By its path, each file's text. */
export const disk = new Map<string, string>()

/** The files are texts already, so decoding them does nothing. */
export const readFileSync = (path: string): string | undefined => disk.get(path)

export const statSync = (path: string): object | undefined =>
  disk.has(path) ? { isFile: () => true, isDirectory: () => false } : undefined

export const realpathSync = { native: String }

export const readdirSync = (folder: string): object[] =>
  (folder === ROOT ? [...disk.keys()] : []).map((path) => ({
    name: basename(path),
    isSymbolicLink: () => false,
    isDirectory: () => false,
  }))

export const isBuiltin = (): boolean => false

/** Here a text may stand for itself. */
export const hash = (_: string, text: string): string => text

class ResolverFactory {
  sync(folder: string, request: string): { path?: string } {
    const path = join(folder, request)
    return {
      path: request.startsWith('.')
        ? [path, `${path}.js`].find((each) => disk.has(each))
        : undefined,
    }
  }
}

const PACKAGES: Record<string, object> = {
  '@babel/parser': babel,
  '@vue/compiler-dom': dom,
  '@vue/compiler-sfc': sfc,
  '@exodus/bytes/encoding-lite.js': { legacyHookDecode: (text: string) => text },
  'entities/decode': entities,
  'oxc-resolver': { ResolverFactory },
  // The editor marks the place itself.
  '@babel/code-frame': { codeFrameColumns: () => '' },
  globby: { globbySync: () => [] },
}

export const createRequire = () => (name: string) => {
  if (name in PACKAGES) return PACKAGES[name]
  throw new Error(`The playground has no ${name}.`)
}

export const fileURLToPath = String
export const isRegExp = (value: unknown): boolean => value instanceof RegExp

// The store runs in the frame, so no thread is ever started.
export const [setInterval, clearInterval, MessageChannel, receiveMessageOnPort, Worker] =
  [] as undefined[]
