// The code that bindings to the Vuex store compile to.
import { array } from '../../../syntax/code'
import type { Code } from '../../../syntax/code'
import { key, member, memberChain, pathKey, quote } from '../../literals'
import { isFixed, isFixedSegment, isMethodKind, keysOf, STORE_KINDS, typeOf } from '../../model'
import type { StorePath, BindingTarget } from '../../model'
import { noMembers } from './types'
import type { Library, PathCode } from './types'
import { MapHelpers } from './vuex-helpers'

const senderMethodFor = ({ kind }: BindingTarget): string =>
  kind === 'actions' ? 'dispatch' : 'commit'

/**
 * Returns the keys of a state path. A fixed namespace was resolved at build time, and a changing
 * one is resolved at run time by `statePathOf`.
 */
function stateKeys(code: PathCode, { segments }: StorePath): Code {
  const keys = code.keys(segments)
  const modules = segments.slice(0, segments.findIndex(({ role }) => role !== 'module') + 1)
  return modules.every(isFixedSegment)
    ? keys
    : code.call('statePathOf', code.global('$store'), keys)
}

/** Returns the code for a getter's name, or for the keys of a state path. */
const readSourceOf = (code: PathCode, { kind, path }: BindingTarget): Code =>
  kind === 'getters' ? code.joined(path.segments) : stateKeys(code, path)

/** Whether the value can be read with a plain property access on the store. */
const fitsVuexHelper = ({ path, isLive, isThroughMap }: BindingTarget): boolean =>
  isFixed(path) && !isLive && !isThroughMap

export const VUEX_LIBRARY: Library = {
  map(names, { bindings, expressions, readsAreLive }) {
    const helpers = new MapHelpers(names)
    const members = noMembers()
    for (const kind of STORE_KINDS) {
      const reads = bindings.filter(({ target }) => target.kind === kind && !target.isModel)
      const live = reads.filter(({ target }) => readsAreLive && target.isLive)
      const plain = reads.filter((binding) => !live.includes(binding))
      const own = expressions.filter((expression) => expression.kind === kind)
      members[isMethodKind(kind) ? 'methods' : 'computed'].push(
        ...helpers.calls(kind, plain, own).map((call) => ['...', call]),
        ...helpers.calls(kind, live, []).map((call) => [`...${names.helper('live')}(`, call, ')']),
      )
    }
    for (const { name, target } of bindings.filter(({ target }) => target.isModel)) {
      const helper = names.helper(target.isDeep ? 'deepModel' : 'model')
      members.computed.push([
        `${key(name)}: ${helper}(`,
        array(keysOf(target.path).map(pathKey)),
        ')',
      ])
    }
    return members
  },

  read(code, target) {
    const { kind, path } = target
    const store = code.global('$store')
    if (!fitsVuexHelper(target))
      return code.call(
        kind === 'getters' ? 'readGetter' : 'readState',
        store,
        readSourceOf(code, target),
      )
    return kind === 'getters'
      ? `${store}.getters${member(typeOf(path))}`
      : memberChain(`${store}.state`, keysOf(path), code.names.hasOldParser)
  },

  isPlainModel: (target) => fitsVuexHelper(target) && !target.isDeep,

  write: (code, { path }, value) =>
    code.call('setState', code.global('$store'), code.keys(path.segments), value),

  model: (code, { path, isDeep }) =>
    code.call(isDeep ? 'deepAt' : 'modelAt', code.global('$store'), stateKeys(code, path)),

  deepVia: (code, target, sender) =>
    code.call('deepVia', code.global('$store'), readSourceOf(code, target), sender),

  sender: (code, target) =>
    code.call(
      'senderOf',
      code.global('$store'),
      quote(senderMethodFor(target)),
      code.joined(target.path.segments),
    ),

  send: (code, target, payload) =>
    `${code.global('$store')}.${senderMethodFor(target)}(${code.joined(target.path.segments)}, ${payload})`,
}
