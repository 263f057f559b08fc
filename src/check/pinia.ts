// The names that binders and Pinia's own map helpers ask of Pinia's stores.
import { insideStore, isFixedSegment, isMethodKind, keyOf } from '../compiler/model'
import type { Target } from '../compiler/model'
import { nearest } from '../diagnostics/nearest'
import type { Source } from '../diagnostics/source'
import { kindIn } from '../shape/owners'
import { isKnown } from '../shape/patterns'
import { UNKNOWN } from '../shape/types'
import type { PiniaKind, PiniaShape } from '../shape/types'
import { unwrap } from '../syntax/babel'
import { constantOf, isMember, valueOf } from '../syntax/values'
import type { Path } from '../syntax/path'
import type { Entry, Use, Wanted } from './use'
import type { Follower } from './follow/follower'
import type { FollowerPool } from './follow/pool'
import type { Name } from './lookup'

type PiniaUse = Use & { is: 'pinia' }

export function useOfPiniaTarget(target: Target): PiniaUse {
  const { kind, path, pinia, isModel, isDeep, via } = target
  const inside = insideStore(target)
  // Of a path in the state, only the first key is the store's own.
  const segments = kind === 'state' ? inside.slice(0, 1) : inside
  const text = segments.every(isFixedSegment)
    ? segments.map(keyOf).join('/') || '$state'
    : undefined
  const written = isDeep || inside.length > 1 ? 'writable inside' : 'writable'
  return {
    is: 'pinia',
    form: 'binding',
    code: path,
    id: path.segments.slice(0, pinia!.depth).every(isFixedSegment)
      ? pinia!.stores[0].id
      : undefined,
    wanted: isMethodKind(kind) ? 'action' : isModel && !via ? written : 'value',
    name: { text, span: segments[0] ?? path },
  }
}

const HELPERS = new Map<string | undefined, Wanted>([
  ['mapState', 'value'],
  ['mapGetters', 'value'],
  ['mapWritableState', 'writable'],
  ['mapActions', 'action'],
])

/** The names in `call`, if it is one of a map helper of Pinia's. */
export function usesOfPiniaHelper(follower: Follower, call: Path): PiniaUse[] | undefined {
  const helper = follower.of(call.get('callee'))
  const wanted =
    helper?.is === 'import' && helper.request === 'pinia' && HELPERS.get(helper.steps.at(-1))
  const [store, list] = wanted ? call.list('arguments') : []
  if (!wanted || !list) return undefined
  const code = follower.spanOf(call)
  const id = storeAt(follower, unwrap(store))?.id
  return namesIn(follower, list).map((name) => ({
    is: 'pinia',
    form: 'helper',
    code,
    id,
    wanted,
    name,
  }))
}

function storeAt(follower: Follower, path: Path): PiniaShape | undefined {
  const { pinia, resolve, path: own } = follower.context
  const imported = follower.of(path)
  const isImport = imported?.is === 'import'
  const name = isImport ? imported.steps.at(-1) : path.is('Identifier') && path.node.name
  const file = isImport ? resolve(imported.request) : follower.variableOf(path) && own
  const named = pinia.filter(({ exportName }) => exportName === name)
  // Through a barrel or an auto-import, only its name tells which it is.
  const isIndirect = named.length === 1 && name !== 'default' && (isImport ? file : !file)
  return isIndirect ? named[0] : named.find((store) => store.file === file)
}

function namesIn(follower: Follower, given: Path): Name[] {
  const path = constantOf(given.is('SpreadElement') ? given.get('argument') : given)
  if (path.is('ArrayExpression') || path.is('ObjectExpression')) {
    const entries = path.list(path.is('ArrayExpression') ? 'elements' : 'properties')
    return entries.flatMap((entry) => namesIn(follower, valueOf(entry)))
  }
  if (!path.isFunction()) return [follower.nameOf(unwrap(given))]
  const [parameter] = path.list('params')
  return (parameter ? (follower.variableOf(parameter)?.references ?? []) : [])
    .filter((use) => use.key === 'object' && isMember(use.parentPath!))
    .map((use) => follower.keyOf(use.parentPath!))
    .filter(({ text }) => !text?.startsWith('$'))
}

const NOUNS: Record<Wanted | PiniaKind, [bare: string, withArticle: string]> = {
  value: ['state or getter', 'state or a getter'],
  writable: ['state', 'state that a model can write'],
  'writable inside': ['state or getter', 'state that a model can write'],
  readonly: ['state', 'read-only'],
  action: ['action', 'an action'],
  state: ['state', 'state'],
  getters: ['getter', 'a getter'],
  'writable getter': ['getter', 'a getter'],
  actions: ['action', 'an action'],
  any: ['name', 'a name'],
}

const KINDS_THAT_SERVE: Record<Wanted, PiniaKind[]> = {
  value: ['state', 'readonly', 'getters', 'writable getter'],
  writable: ['state', 'writable getter'],
  'writable inside': ['state', 'getters', 'writable getter'],
  action: ['actions'],
}

const serves = (kind: PiniaKind, wanted: Wanted): boolean =>
  kind === 'any' || KINDS_THAT_SERVE[wanted].includes(kind)

const MAY_HAVE_PLUGIN = /PiniaCustom\w*Properties|PiniaPlugin|pinia(\(\))?\s*\.use\(/i

export function entryOfPiniaUse(source: Source, pool: FollowerPool, use: PiniaUse): Entry {
  const { id, wanted, name } = use
  const { text, span } = name
  const common = { use, span, reaches: [] }
  const partial = (reason: string): Entry => ({ ...common, class: 'partial', reason })
  const store = pool.pinia.find((each) => each.id === id)
  if (!store) return partial("It isn't known which Pinia store is asked.")
  if (text === undefined)
    return partial(`The name in the Pinia store "${id}" is chosen at run time.`)

  const kind = kindIn(store, text)
  const full = `${id}/${text}`
  const isFromPlugin = (): boolean =>
    pool.project.store.search(MAY_HAVE_PLUGIN).some((file) =>
      pool.project.graph.files
        .textOf(file)!
        .match(/[\w$]+/g)!
        .includes(text),
    )
  if (kind === 'any' ? !store.names.has(text) : !kind && isFromPlugin())
    return partial(`"${full}" may come from a part of the store that only the running app has.`)
  const lacksReset = text === '$reset' && store.isSetup && !store.names.has(text)
  if (lacksReset && !store.names.has(UNKNOWN) && !isFromPlugin())
    return { ...common, class: 'known', diagnostic: source.warning('setup-reset', span, store.id) }
  if (kind && serves(kind, wanted)) return { ...common, class: 'known' }

  const others = [...store.names].filter(([each, kind]) => isKnown(each) && serves(kind, wanted))
  const meant = nearest(
    text,
    others.map(([each]) => each),
  )
  const diagnostic = kind
    ? source.warning('wrong-kind', span, full, NOUNS[kind][1], NOUNS[wanted][1])
    : source.warning('unknown-name', span, NOUNS[wanted][0], full, meant && `${id}/${meant}`)
  return { ...common, class: 'known', diagnostic }
}
