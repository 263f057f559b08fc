// Generates the texts of the declaration files from a store's shape.
import { join } from 'node:path'
import type { StoreKnowledge, VueVersion } from '../../compiler/context'
import { isFile, isInstalled, readText, toSlashes } from '../../project/files'
import { loadNativeTypeScript, loadTypeScript, typeScriptVersion } from '../../project/files/peers'
import type { Resolver } from '../../project/files/resolve'
import type { StoreShape } from '../../project/store/types'
import { openingsFor } from './changing-keys'
import type { ChangingKey } from './changing-keys'
import { classicEngine } from './classic'
import { declarationFiles, GENERATED_MARK } from './declarations'
import type { Engine } from './engine'
import { configsOf, namespacesOf } from './extras'
import { definingFilesOf, inferTypes } from './infer'
import { nativeEngine } from './native'
import { Programs } from './program'
import { copiedTypes, tableLinesOf } from './tables'
import type { StoreTypes } from './tables'

export interface TypeSettings {
  root: string
  output: string
  version: VueVersion
  resolver: Resolver
  store: StoreKnowledge
  changingKeys: ChangingKey[]
}

export interface GeneratedTypes {
  files: Map<string, string>
  /** Set if no usable TypeScript is installed. It tells the user why most types are `any`. */
  shortfall?: string
  /** The number of names in the store, and how many of them have a more useful type than `any`. */
  names: { typed: number; total: number }
}

/** Matches a line such as `total: number`, but not an index signature, a module or `asr/set`. */
const DECLARES_NAME = /^\s*(?!'asr\/set)[^[\s].*: .*[^{]$/

/** Matches a line whose type tells nothing, such as `: any` or `: (payload?: any) => void`. */
const IS_UNTYPED = /: (any|\(payload\?: any\) => (void|Promise<(any|void)>))$/

export const isGenerated = (text: string | undefined): boolean =>
  !!text?.split('\n', 1)[0].includes(GENERATED_MARK)

function startEngine(root: string): Engine | undefined {
  const from = join(root, 'package.json')
  const classic = loadTypeScript(from)
  if (classic) return classicEngine(classic)
  const native = loadNativeTypeScript(from)
  return native && nativeEngine(native, root)
}

function whyNoEngine(root: string): string {
  const version = typeScriptVersion(join(root, 'package.json'))
  return version
    ? `Most types are any, as typescript ${version} has no API that they can be read with. ` +
        'Install 5, 6, or 7.1 or later.'
    : 'Without typescript 5 or later installed, most types are any.'
}

function readTypes(
  shape: StoreShape,
  { root, resolver, output: given }: TypeSettings,
): Pick<GeneratedTypes, 'shortfall'> & { types: StoreTypes } {
  const engine = startEngine(root)
  if (!engine) {
    const byName = new Map(Array.from(shape.primitives, ([name, type]) => [`state ${name}`, type]))
    return { types: { byName, copies: new Map() }, shortfall: whyNoEngine(root) }
  }
  try {
    const output = toSlashes(given)
    const programs = new Programs(engine, {
      root,
      resolver,
      files: definingFilesOf(shape),
      isGenerated: (file) => !isInstalled(file) && isFile(file) && isGenerated(readText(file)),
    })
    return { types: inferTypes(programs, shape, output) }
  } finally {
    engine.close()
  }
}

export function generateTypes(shape: StoreShape, settings: TypeSettings): GeneratedTypes {
  const { version, store, changingKeys } = settings
  const { types, shortfall } = readTypes(shape, settings)
  const tables = tableLinesOf(shape, types)
  const names = tables.filter(({ text }) => DECLARES_NAME.test(text))
  return {
    files: declarationFiles(settings.output, {
      version,
      copies: copiedTypes(types),
      tables: [...tables, ...namespacesOf(shape), ...configsOf(shape, store)],
      openings: openingsFor(shape, changingKeys),
    }),
    shortfall,
    names: {
      typed: names.filter(({ text }) => !IS_UNTYPED.test(text)).length,
      total: names.length,
    },
  }
}
