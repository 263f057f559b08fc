// A store's shape into declarations.
import type { StoreKnowledge, VueVersion } from '../compiler/context'
import { readIfThere, toSlashes } from '../files'
import { loadTypeScript } from '../files/peers'
import type { Resolver } from '../files/resolve'
import type { StoreShape } from '../shape/types'
import { declarationFiles, MARK } from './declarations'
import { openingsFor } from './changing-keys'
import { configsOf, namespacesOf } from './extras'
import { filesOf, inferTypes } from './infer'
import { Programs } from './program'
import { copiedTypes, tablesOf } from './tables'
import type { StoreTypes } from './tables'

export interface TypeSettings {
  root: string
  output: string
  version: VueVersion
  resolver: Resolver
  store: StoreKnowledge
  /** Those of the project's sources. */
  texts: string[]
}

export interface Declarations {
  files: Map<string, string>
  /** The files that the types were taken from. */
  dependencies: string[]
  hasTypeScript: boolean
  names: { typed: number; total: number }
}

export const isGenerated = (text: string | undefined): boolean =>
  !!text?.split('\n', 1)[0].includes(MARK)

export function generateTypes(shape: StoreShape, settings: TypeSettings): Declarations {
  const { root, resolver, version, store, texts } = settings
  const output = toSlashes(settings.output)
  const ts = loadTypeScript(root)
  const programs =
    ts &&
    new Programs(ts, {
      root,
      resolver,
      files: filesOf(shape),
      isGenerated: (file) => !file.includes('/node_modules/') && isGenerated(readIfThere(file)),
    })
  const types: StoreTypes = programs
    ? inferTypes(programs, shape, output)
    : {
        byName: new Map(Array.from(shape.primitives, ([name, type]) => [`state ${name}`, type])),
        copies: new Map(),
      }
  const tables = tablesOf(shape, types)
  const names = tables.filter(({ text }) => /^\s*(?!'asr\/set)[^[\s].*: .*[^{]$/.test(text))
  return {
    files: declarationFiles(settings.output, {
      version,
      copies: copiedTypes(types),
      tables: [...tables, ...namespacesOf(shape), ...configsOf(shape, store)],
      openings: openingsFor(shape, texts),
    }),
    dependencies: programs?.files.filter((file) => file !== output) ?? [],
    hasTypeScript: !!ts,
    names: {
      typed: names.filter(({ text }) => !SAYS_NOTHING.test(text)).length,
      total: names.length,
    },
  }
}

const SAYS_NOTHING = /: (any|\(payload\?: any\) => (void|Promise<(any|void)>))$/
