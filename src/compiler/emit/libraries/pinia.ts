import { FILE_START } from '../../../diagnostics/source'
import { key, member, memberChain, pathKey, quote } from '../../literals'
import { insideStore, isFixedSegment, isMethodKind, keyOf } from '../../model'
import type { PiniaStore, Segment, Target } from '../../model'
import { array, object } from '../../../syntax/code'
import type { Code } from '../../../syntax/code'
import type { Names } from '../names'
import type { FixedBinding, Library, Members, PathCode } from './types'

const STATE: Segment = { ...FILE_START, role: 'key', parts: ['$state'] }

/** Below `$state` for all of the state, and for a key that may be a new one. */
function segmentsOf(target: Target): Segment[] {
  const inside = insideStore(target)
  const isOwnKey = target.kind !== 'state' || (inside.length > 0 && isFixedSegment(inside[0]))
  return isOwnKey ? inside : [STATE, ...inside]
}

/** The keys that lead from the store to what a fixed path names. */
export function piniaKeysOf(target: Target): string[] {
  const keys = segmentsOf(target).map(keyOf)
  return target.kind === 'state' ? keys : [keys.join('/')]
}

function storeOf(code: PathCode, { path, pinia }: Target): Code {
  const { stores, depth } = pinia!
  const id = path.segments.slice(0, depth)
  if (id.every(isFixedSegment)) return `${code.names.store(stores[0])}(${code.global('$pinia')})`
  const choices = object(stores.map((store) => `${key(store.id)}: ${code.names.store(store)}`))
  return code.call('storeNamed', code.joined(id), choices, code.global('$pinia'))
}

const keysIn = (code: PathCode, target: Target): Code =>
  target.kind === 'state'
    ? code.keys(segmentsOf(target))
    : array([code.joined(insideStore(target))])

/** In a circle of imports, the store's function may not be there yet when a component's options are. */
function whenNeeded(names: Names, store: PiniaStore): string {
  const use = names.store(store)
  return store.importsComponents ? `(pinia) => ${use}(pinia)` : use
}

function helperFor({ target }: FixedBinding): string | undefined {
  if (isMethodKind(target.kind)) return 'mapActions'
  if (!target.isModel) return 'mapState'
  return piniaKeysOf(target).length === 1 ? 'mapWritableState' : undefined
}

function listOf(names: Names, bindings: FixedBinding[]): Code {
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
    const members: Members = { computed: [], methods: [] }
    const groupOf = (binding: FixedBinding): string =>
      `${helperFor(binding)} ${binding.target.pinia!.stores[0].id}`
    for (const group of new Set(bindings.map(groupOf))) {
      const same = bindings.filter((binding) => groupOf(binding) === group)
      const helper = helperFor(same[0])
      const use = whenNeeded(names, same[0].target.pinia!.stores[0])
      if (helper) {
        const call = [`...${names.helper(helper, 'pinia')}(${use}, `, listOf(names, same), ')']
        members[helper === 'mapActions' ? 'methods' : 'computed'].push(call)
        continue
      }
      for (const { name, target } of same) {
        const keys = array(piniaKeysOf(target).map(pathKey))
        members.computed.push([`${key(name)}: ${names.helper('modelIn')}(${use}, `, keys, ')'])
      }
    }
    return members
  },

  read: (code, target) =>
    target.path.segments.every(isFixedSegment) && piniaKeysOf(target).length === 1
      ? [storeOf(code, target), member(piniaKeysOf(target)[0])]
      : code.call('readPath', storeOf(code, target), keysIn(code, target)),

  // A write inside the value needs no commit, so `.deep` adds nothing.
  model: (code, target) => code.call('placeIn', storeOf(code, target), keysIn(code, target)),

  deepVia: (code, target, sender) =>
    code.call('deepIn', storeOf(code, target), keysIn(code, target), sender),

  sender: (code, target) =>
    target.path.segments.every(isFixedSegment)
      ? [storeOf(code, target), member(piniaKeysOf(target)[0])]
      : code.call('actionOf', storeOf(code, target), code.joined(insideStore(target))),

  send: (code, target, payload) => [PINIA.sender(code, target), `(${payload})`],
}
