// Names each module's Pinia store and its members.
import { uniqueName } from '../../changes/draft'
import { isIdentifierName, wordsIn } from '../../../compiler/text-tests'
import { isKnown } from '../../../project/store/patterns'
import { TYPE_KINDS } from '../../../project/store/types'
import type { PiniaShape } from '../../../project/store/types'
import { scopeOf } from '../../../syntax/scope'
import { pascalize } from '../../../syntax/vue'
import type { ModuleDefinition } from './definition'
import { isEcho } from './handlers'
import type { VuexModuleNode, PlannedStore } from './modules'

const RESERVED = /^\$|^_([aenprs]|bridge|getters|hmrPayload|hotUpdate|customProperties)$|^then$/

/** `user/settings`, `[cart] add` and `ADD_ITEM` in camel case. */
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

/** Sets each module's `store`. `chosen` has the ids that the user gave, by the modules' names. */
export function nameStores(
  modules: VuexModuleNode[],
  definitions: Map<VuexModuleNode, ModuleDefinition>,
  existing: PiniaShape[],
  otherIds: string[],
  chosen: Record<string, string>,
): void {
  const ids = new Set([...existing.map(({ id }) => id), ...otherIds])
  const functions = new Set(existing.map(({ exportName }) => exportName))
  for (const module of modules) {
    const { movedTo } = module.shape
    const own = movedTo && existing.find(({ id }) => id === movedTo.id)
    if (!own?.exportName) continue
    const members = TYPE_KINDS.map((kind) => [
      kind,
      new Map(Object.entries(movedTo!.members[kind])),
    ])
    const word = variableStemOf(own.exportName.replace(/^use(?=[A-Z])/, ''))
    module.store = {
      ...own,
      exportName: own.exportName,
      word,
      members: Object.fromEntries(members) as never,
    }
  }

  // The root is last, as its id is ours to choose.
  const ordered = [...definitions.values()].sort((a, b) => +!a.module.parent - +!b.module.parent)
  for (const definition of ordered) {
    const { module, file } = definition
    const { parent, shape, name } = module
    const hasNamespace = parent && shape.namespace !== parent.shape.namespace
    const usual = parent
      ? hasNamespace
        ? shape.namespace.slice(0, -1)
        : name
      : ['root', 'main', 'app'].find((id) => !ids.has(id))
    const id = uniqueName(Object.hasOwn(chosen, name) ? chosen[name] : (usual ?? 'root'), (each) =>
      ids.has(each),
    )
    const functionOf = (word: string): string => `use${pascalize(word)}Store`
    const word = uniqueName(
      variableStemOf(id),
      (each) =>
        functions.has(functionOf(each)) ||
        !!scopeOf(file.parsed.script.path).find(functionOf(each)),
    )
    module.store = {
      id,
      word,
      exportName: functionOf(word),
      file: file.path,
      members: memberNamesOf(definition),
    }
    ids.add(id)
    functions.add(module.store.exportName)
  }
}

/** Pinia has one table of names. State keeps its own, then getters, then actions. */
function memberNamesOf({ module, tables }: ModuleDefinition): PlannedStore['members'] {
  const members = { getters: new Map(), actions: new Map(), mutations: new Map() }
  const taken = new Set(module.stateKeys)
  const hasUnknownKeys = !module.shape.initialKeys.every(isKnown)
  const all = new Set([...taken, ...Object.values(module.shape.names).flat()])
  for (const kind of TYPE_KINDS) {
    for (const handler of tables[kind]?.handlers ?? []) {
      const { key, fn } = handler
      if (members[kind].has(key)) continue
      const isKept =
        isIdentifierName(key) &&
        !key.startsWith('$') &&
        (kind === 'mutations' ? /^[^A-Z_]+[^_]*$/ : /[a-z]/).test(key)
      const plain = isKept ? key : toIdentifier(key)
      // State that is loaded from elsewhere may well have the key that its getter reads.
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
      const name = isEcho(handler) ? key : free
      members[kind].set(key, name)
      taken.add(name)
      all.add(name)
    }
  }
  return members
}
