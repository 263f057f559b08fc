// The code that bindings to a Pinia store compile to.
import { FILE_START } from '../../../diagnostics/source'
import { array, object } from '../../../syntax/code'
import type { Code } from '../../../syntax/code'
import { key, member, memberChain, quote } from '../../literals'
import { insideStore, isFixedSegment, isMethodKind, keyOf } from '../../model'
import type { PiniaStore, Segment, BindingTarget } from '../../model'
import type { NameAllocator } from '../names'
import { noMembers } from './types'
import type { FixedBinding, Library, PathCode } from './types'

const STATE: Segment = { ...FILE_START, role: 'key', parts: ['$state'] }

/**
 * Returns the segments after the store's id. A path that is only an id means the store's `$state`.
 */
function segmentsOf(target: BindingTarget): Segment[] {
  const inside = insideStore(target)
  return inside.length ? inside : [STATE]
}

/** Returns the property path from the store to the value, for a fixed path. */
export function piniaKeysOf(target: BindingTarget): string[] {
  const keys = segmentsOf(target).map(keyOf)
  return target.kind === 'state' ? keys : [keys.join('/')]
}

function storeCodeOf(code: PathCode, { path, pinia }: BindingTarget): Code {
  const { stores, depth } = pinia!
  const id = path.segments.slice(0, depth)
  if (id.every(isFixedSegment)) return code.piniaStore(stores[0])
  const choices = object(stores.map((store) => `${key(store.id)}: ${code.names.store(store)}`))
  return code.call('storeNamed', code.joined(id), choices, code.global('$pinia'))
}

function keysCodeOf(code: PathCode, target: BindingTarget): Code {
  if (target.kind !== 'state') return array([code.joined(insideStore(target))])
  const segments = segmentsOf(target)
  return isFixedSegment(segments[0])
    ? code.keys(segments)
    : code.call('keysIn', storeCodeOf(code, target), code.keys(segments))
}

const actionIn = (code: PathCode, target: BindingTarget): Code =>
  code.call('actionOf', storeCodeOf(code, target), code.joined(insideStore(target)))

const isFixedPath = ({ path }: BindingTarget): boolean => path.segments.every(isFixedSegment)

const fitsPiniaHelper = (target: BindingTarget): boolean =>
  isFixedPath(target) && !target.isThroughMap

const memberCodeOf = (code: PathCode, target: BindingTarget): Code => [
  storeCodeOf(code, target),
  member(piniaKeysOf(target)[0]),
]

/**
 * Returns the `useStore` argument for a map helper. In an import cycle, that function may still be
 * undefined when the component's options are evaluated, so it is wrapped in an arrow function.
 */
function storeArgumentOf(names: NameAllocator, store: PiniaStore): string {
  const use = names.store(store)
  return store.importsComponents ? `(pinia) => ${use}(pinia)` : use
}

function helperFor({ target }: FixedBinding): string {
  if (isMethodKind(target.kind)) return 'mapActions'
  return target.isModel ? 'mapWritableState' : 'mapState'
}

function listOf(names: NameAllocator, bindings: FixedBinding[]): Code {
  const entries = bindings.map(({ name, target }) => ({ name, keys: piniaKeysOf(target) }))
  if (entries.every(({ name, keys }) => keys.length === 1 && name === keys[0]))
    return array(entries.map(({ name }) => quote(name)))
  const valueOf = (keys: string[]): string =>
    keys.length > 1
      ? `(store) => ${memberChain('store', keys, names.hasOldParser)}`
      : quote(keys[0])
  return object(entries.map(({ name, keys }) => `${key(name)}: ${valueOf(keys)}`))
}

export const PINIA: Library = {
  map(names, { bindings }) {
    const members = noMembers()
    const groupOf = (binding: FixedBinding): string =>
      `${helperFor(binding)} ${binding.target.pinia!.stores[0].id}`
    for (const group of new Set(bindings.map(groupOf))) {
      const same = bindings.filter((binding) => groupOf(binding) === group)
      const helper = helperFor(same[0])
      const use = storeArgumentOf(names, same[0].target.pinia!.stores[0])
      const call = [`...${names.helper(helper, 'pinia')}(${use}, `, listOf(names, same), ')']
      members[helper === 'mapActions' ? 'methods' : 'computed'].push(call)
    }
    return members
  },

  read: (code, target) =>
    fitsPiniaHelper(target)
      ? memberChain(
          storeCodeOf(code, target) as string,
          piniaKeysOf(target),
          code.names.hasOldParser,
        )
      : code.call('readPath', storeCodeOf(code, target), keysCodeOf(code, target)),

  isPlainModel: fitsPiniaHelper,

  write: (code, target, value) =>
    piniaKeysOf(target).length === 1
      ? [memberCodeOf(code, target), ` = ${value}`]
      : code.call('writePath', storeCodeOf(code, target), keysCodeOf(code, target), value),

  // A write inside the value needs no commit, so `.deep` adds nothing.
  model: (code, target) =>
    code.call('placeIn', storeCodeOf(code, target), keysCodeOf(code, target)),

  deepVia: (code, target, sender) =>
    code.call('deepIn', storeCodeOf(code, target), keysCodeOf(code, target), sender),

  // Pinia binds actions to their store, but not its own methods such as `$reset`.
  sender: (code, target) =>
    isFixedPath(target) && !piniaKeysOf(target)[0].startsWith('$')
      ? memberCodeOf(code, target)
      : actionIn(code, target),

  send: (code, target, payload) => [
    isFixedPath(target) ? memberCodeOf(code, target) : actionIn(code, target),
    `(${payload})`,
  ],
}
