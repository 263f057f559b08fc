import { toSlashes } from '../../project/files'
import type { StoreShape } from '../../project/store/types'
import { annotate, DRAFT_HELPERS } from './annotations'
import { functionsOf, typesOfFunctions } from './functions'
import type { Round, StoreFunction } from './functions'
import { Printer } from './printer'
import type { Copy } from './printer'
import type { Programs } from './program'
import { typesOfState } from './state'
import { copiedTypes, tableLinesOf } from './tables'
import type { StoreTypes } from './tables'

/** Each round settles one more link in a chain of getters. */
const MAX_ROUNDS = 8

export const definingFilesOf = ({ definitions, handlers }: StoreShape): string[] =>
  [
    ...new Set([
      ...handlers.keys(),
      ...Object.values(definitions).flatMap((all) => Array.from(all.values(), ({ file }) => file)),
    ]),
  ]
    .map(toSlashes)
    .sort()

/** Asks the checker again, with its last answers as the store's types, until none changes. */
export function inferTypes(programs: Programs, shape: StoreShape, output: string): StoreTypes {
  const { ts, parts } = programs.engine
  const copies = new Map<string, Copy>()
  function roundOf(functions: StoreFunction[], texts?: Map<string, string>): Round {
    const program = programs.create(texts)
    const printer = new Printer(programs, program, output, copies)
    return { ts, parts, program, printer, shape, functions }
  }
  const written = roundOf(functionsOf(shape))
  const state = typesOfState(written)
  const annotated = annotate(written)

  let types: StoreTypes = { byName: state, copies }
  for (let round = 0, last = ''; round < MAX_ROUNDS; round++) {
    const tables = tableLinesOf(shape, types).map(({ text }) => text)
    const draft = [
      ...copiedTypes(types),
      'declare namespace Draft {',
      ...tables,
      DRAFT_HELPERS,
      '}',
    ].join('\n')
    if (draft === last) break
    last = draft
    const texts = new Map([...annotated.texts, [output, draft]])
    const found = typesOfFunctions(roundOf(annotated.functions, texts))
    for (const [getter, key] of shape.echoes)
      found.set(`getters ${getter}`, state.get(`state ${key}`) ?? 'any')
    types = { byName: new Map([...state, ...found]), copies }
  }
  return types
}
