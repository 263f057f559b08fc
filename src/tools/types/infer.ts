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

/**
 * A getter that reads another gets its type one round later, so this limits the length of a chain.
 */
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

/**
 * Infers the store's types in rounds. Each round declares the previous round's results in a `Draft`
 * namespace, which the annotated parameters refer to. It stops when the draft no longer changes.
 */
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
    // A getter that was made in a loop, as `(state) => state[key]`, has the type of its state key.
    for (const [getter, key] of shape.echoes)
      found.set(`getters ${getter}`, state.get(`state ${key}`) ?? 'any')
    types = { byName: new Map([...state, ...found]), copies }
  }
  return types
}
