import { key, pathKey, quote } from '../../literals'
import { isFixedSegment, isMethodKind, keysOf, STORE_KINDS } from '../../model'
import type { Path, Target } from '../../model'
import { array } from '../../../syntax/code'
import type { Code } from '../../../syntax/code'
import type { Library, Members, PathCode } from './types'
import { MapHelpers } from './vuex-helpers'

const methodFor = ({ kind }: Target): string => (kind === 'actions' ? 'dispatch' : 'commit')

/** The build resolves a fixed namespace, and the running store a changing one. */
function stateKeys(code: PathCode, { segments }: Path): Code {
  const keys = code.keys(segments)
  const modules = segments.slice(0, segments.findIndex(({ role }) => role !== 'module') + 1)
  return modules.every(isFixedSegment)
    ? keys
    : code.call('statePathOf', code.global('$store'), keys)
}

/** A getter's name, or the keys of a place in the state. */
const sourceOf = (code: PathCode, { kind, path }: Target): Code =>
  kind === 'getters' ? code.joined(path.segments) : stateKeys(code, path)

export const VUEX: Library = {
  map(names, { bindings, expressions, isLive }) {
    const helpers = new MapHelpers(names)
    const members: Members = { computed: [], methods: [] }
    for (const kind of STORE_KINDS) {
      const calls = helpers.calls(
        kind,
        bindings.filter(({ target }) => target.kind === kind && !target.isModel),
        expressions.filter((expression) => expression.kind === kind),
      )
      for (const call of calls) {
        if (isMethodKind(kind)) members.methods.push(['...', call])
        else
          members.computed.push(isLive ? [`...${names.helper('live')}(`, call, ')'] : ['...', call])
      }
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

  read: (code, target) =>
    code.call(
      target.kind === 'getters' ? 'readGetter' : 'readState',
      code.global('$store'),
      sourceOf(code, target),
    ),

  model: (code, { path, isDeep }) =>
    code.call(isDeep ? 'deepAt' : 'modelAt', code.global('$store'), stateKeys(code, path)),

  deepVia: (code, target, sender) =>
    code.call('deepVia', code.global('$store'), sourceOf(code, target), sender),

  sender: (code, target) =>
    code.call(
      'senderOf',
      code.global('$store'),
      quote(methodFor(target)),
      code.joined(target.path.segments),
    ),

  send: (code, target, payload) =>
    `${code.global('$store')}.${methodFor(target)}(${code.joined(target.path.segments)}, ${payload})`,
}
