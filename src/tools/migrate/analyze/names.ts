// Chooses the id and the function name of each module's Pinia store, and its members' names.
import { isIdentifierName, wordsIn } from '../../../compiler/text-tests'
import { isKnown } from '../../../project/store/patterns'
import { TYPE_KINDS } from '../../../project/store/types'
import type { PiniaShape } from '../../../project/store/types'
import { scopeOf } from '../../../syntax/scope'
import { pascalize } from '../../../syntax/vue'
import { uniqueName } from '../../changes/draft'
import type { ModuleDefinition } from './definition'
import { isRedundantGetter } from './handlers'
import type { VuexModuleNode, PlannedStore } from './modules'

/** The member names that Pinia or the bridge use. `then` would make a store look like a promise. */
const RESERVED = /^\$|^_([aenprs]|bridge|getters|hmrPayload|hotUpdate|customProperties)$|^then$/

/** Converts a name such as `user/settings`, `[cart] add` or `ADD_ITEM` to camel case. */
function toIdentifier(text: string): string {
  const words = wordsIn(text).flatMap((word) => word.split(/(?<=[^_])_+(?=[^_])/))
  const joined = words
    .map((word) => pascalize(word === word.toUpperCase() ? word.toLowerCase() : word))
    .join('')
    .replace(/^./, (first) => first.toLowerCase())
  return isIdentifierName(joined) ? joined : `the${joined}`
}

const variableStemOf = (id: string): string =>
  toIdentifier(id).replace(/(?<=.)(Module|Store)+$/, '')

/** Sets each module's `store`. `chosen` has the ids from `--name`, keyed by module name. */
export function nameStores(
  modules: VuexModuleNode[],
  definitions: Map<VuexModuleNode, ModuleDefinition>,
  existing: PiniaShape[],
  otherIds: string[],
  chosen: Record<string, string>,
): void {
  for (const module of modules) module.store = movedStoreOf(module, existing)

  const ids = new Set([...existing.map(({ id }) => id), ...otherIds])
  const exportNames = new Set(existing.map(({ exportName }) => exportName))
  // The root comes last, because it has no natural id and can take whichever is free.
  const ordered = [...definitions.values()].sort((a, b) => +!a.module.parent - +!b.module.parent)
  for (const definition of ordered) {
    const { module, file } = definition
    const wanted = Object.hasOwn(chosen, module.name)
      ? chosen[module.name]
      : defaultIdOf(module, ids)
    const id = uniqueName(wanted, (each) => ids.has(each))
    const isTaken = (name: string): boolean =>
      exportNames.has(name) || !!scopeOf(file.parsed.script.path).find(name)
    const word = uniqueName(variableStemOf(id), (each) => isTaken(storeFunctionNameOf(each)))
    const exportName = storeFunctionNameOf(word)
    module.store = { id, word, exportName, file: file.path, members: memberNamesOf(definition) }
    ids.add(id)
    exportNames.add(exportName)
  }
}

const storeFunctionNameOf = (word: string): string => `use${pascalize(word)}Store`

/** Returns the Pinia store that an earlier run has made of the module, if there is one. */
function movedStoreOf(
  { shape: { movedTo } }: VuexModuleNode,
  existing: PiniaShape[],
): PlannedStore | undefined {
  const store = movedTo && existing.find(({ id }) => id === movedTo.id)
  if (!store?.exportName) return undefined
  const members = TYPE_KINDS.map((kind) => [kind, new Map(Object.entries(movedTo!.members[kind]))])
  return {
    ...store,
    exportName: store.exportName,
    word: variableStemOf(store.exportName.replace(/^use(?=[A-Z])/, '')),
    members: Object.fromEntries(members) as never,
  }
}

/** A store's id is the module's namespace, or its path if it has no namespace of its own. */
function defaultIdOf({ parent, shape, name }: VuexModuleNode, takenIds: Set<string>): string {
  if (!parent) return ['root', 'main', 'app'].find((id) => !takenIds.has(id)) ?? 'root'
  return shape.namespace === parent.shape.namespace ? name : shape.namespace.slice(0, -1)
}

/**
 * Chooses each handler's name on the Pinia store, where all members share one namespace. In a
 * clash, state keeps its name, then getters, then actions. The loser gets a suffix, as in
 * `totalGetter`.
 */
function memberNamesOf({ module, tables }: ModuleDefinition): PlannedStore['members'] {
  const members = { getters: new Map(), actions: new Map(), mutations: new Map() }
  const taken = new Set(module.stateKeys)
  const hasUnknownKeys = !module.shape.initialKeys.every(isKnown)
  const all = new Set([...taken, ...Object.values(module.shape.names).flat()])
  for (const kind of TYPE_KINDS) {
    for (const handler of tables[kind]?.handlers ?? []) {
      const { key, fn } = handler
      if (members[kind].has(key)) continue
      // A name in capitals is converted to camel case, and so is a mutation such as `add_item`.
      const isKept =
        isIdentifierName(key) &&
        !key.startsWith('$') &&
        (kind === 'mutations' ? /^[^A-Z_]+[^_]*$/ : /[a-z]/).test(key)
      const plain = isKept ? key : toIdentifier(key)
      // If the state's keys are unknown, a getter `user` that reads `.user` suggests such a key.
      const mayBeKey =
        hasUnknownKeys &&
        kind === 'getters' &&
        fn?.file.source.slice(fn.path.node).includes(`.${key}`)
      const isTaken =
        mayBeKey ||
        taken.has(plain) ||
        (plain !== key && all.has(plain)) ||
        RESERVED.test(plain) ||
        plain in Object.prototype
      const suffixed = plain + pascalize(kind.slice(0, -1))
      const free = isTaken ? uniqueName(suffixed, (each) => all.has(each)) : plain
      const name = isRedundantGetter(handler) ? key : free
      members[kind].set(key, name)
      taken.add(name)
      all.add(name)
    }
  }
  return members
}
