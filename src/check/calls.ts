// What a call gives, and what a map helper is given.
import type * as t from '@babel/types'
import { CALL } from '../shape/types'
import { keyName, literalText } from '../syntax/babel'
import { isMember, propertyOf, valueOf } from '../syntax/constants'
import type { Path } from '../syntax/path'
import type { Follower } from './follower'
import type { Namespace } from './lookup'
import { fromImport } from './members'
import { STORE } from './reference'
import type { HelperKind, Reference } from './reference'

export function ofCall(references: Follower, call: Path): Reference | undefined {
  const callee = call.get('callee')
  const [argument] = call.list('arguments')
  const request =
    callee.is('Identifier') &&
    callee.node.name === 'require' &&
    argument &&
    literalText(argument.node)
  if (request) return fromImport(references, request, [])

  if (isMember(callee) && keyName(callee.node) === 'bind')
    return references.of(callee.get('object'))

  const called = references.of(callee)
  if (called?.is !== 'import') return undefined
  const name = called.steps.at(-1) ?? ''
  const [namespace] = argumentsOf(references, call)
  const isHelpers =
    /^vuex|decorator$/.test(called.request) && /^(createNamespacedHelpers|namespace)$/.test(name)
  if (isHelpers && namespace) return { is: 'helpers', namespace: references.nameOf(namespace) }
  if (called.request !== 'vuex') {
    // A typed store has its own `useStore`, around Vuex's.
    return /^use\w*Store$/.test(name) ? { ...called, steps: [...called.steps, CALL] } : undefined
  }
  return name === 'useStore' ||
    (/^(createStore|Store)$/.test(name) && references.surroundings.isStoreFile())
    ? STORE
    : undefined
}

/** A map helper's namespace and its list, if `call` is a call of one. */
export function helperCall(
  references: Follower,
  call: Path,
): { kind: HelperKind; namespace?: Namespace; list?: Path } | undefined {
  const helper = references.of(call.get('callee'))
  if (helper?.is !== 'helper') return undefined
  const [first, second] = argumentsOf(references, call)
  if (!second || helper.kind === 'set') return { ...helper, list: first }
  // vuex-class takes the namespace as an option.
  const isDecorator = call.parentPath!.is('Decorator') && second.is('ObjectExpression')
  if (!isDecorator) return { kind: helper.kind, namespace: references.nameOf(first), list: second }
  const option = propertyOf(second, 'namespace')
  return { kind: helper.kind, namespace: option && references.nameOf(valueOf(option)), list: first }
}

/** Without the store, which vuex-composition-helpers may be given first. */
function argumentsOf(references: Follower, call: Path): Path[] {
  const args = call.list('arguments')
  const isStore =
    args.length > 1 &&
    (references.of(args[0])?.is === 'store' ||
      /store$/i.test((args[0].node as t.Identifier).name ?? ''))
  return isStore && references.nameOf(args[0]).text === undefined ? args.slice(1) : args
}
