// Finds the state keys that mutations and actions add later, and that the initial state lacks.
import type * as t from '../../../syntax/ast'
import { calleeName, isTypeWrapper, keyName, withTypeWrappers } from '../../../syntax/babel'
import { importOf } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { stringOf } from '../../../syntax/strings'
import { variableOf, constantOf, isMember, propertyValueOf } from '../../../syntax/values'
import { UNKNOWN } from '../types'
import type { StateNode, TypeKind } from '../types'
import { functionAt } from './places'
import type { Realm } from './realm'

export interface WritingHandler {
  fn: unknown
  kind: TypeKind
  /** The state keys of the handler's module. */
  state: StateNode
}

/** A value through which a handler reaches state: a module's state, or an action's context. */
type StateSource = StateNode | { state: StateNode; rootState: StateNode }

/** Matches the functions that set one key of their first argument, such as `Vue.set`. */
const SETS_A_KEY = /^\$?(set|setWith|update|defineProperty)$/
/** Matches the functions that copy keys into their first argument, such as `Object.assign`. */
const MERGES = /^(assign\w*|extend|merge\w*|defaults\w*)$/
/** Matches the functions that are known to add no key to their arguments. */
const READS =
  /^(keys|values|entries|stringify|log|debug|call|hasOwn|get|has|is[A-Z]\w*|(deep)?[cC]lone\w*|pick|omit|\$?delete|unset|structuredClone|toRaw)$/

/** Adds the keys that the handlers write to their modules' state nodes, or to `rootState`. */
export function addWrittenKeys(
  writers: WritingHandler[],
  rootState: StateNode,
  realm: Realm,
): void {
  for (const { fn, kind, state } of writers) {
    const place = realm.places.ofFunction(fn)
    const path = place && mayAddKey(String(fn), kind, state) && functionAt(realm.graph, place)
    if (!path) continue
    const search = new WrittenKeySearch(
      (callee) => {
        const found = realm.places.ofFunction(importedCallee(callee, place.file, realm))
        return found && functionAt(realm.graph, found)
      },
      (key, holder) =>
        kind === 'mutations' && holder === state && needsNoPayload(key, path)
          ? keysSetBy(fn, state, realm)
          : [],
    )
    search.target(path.list('params')[0], kind === 'actions' ? { state, rootState } : state)
  }
}

/** Tests a handler's instrumented text, to skip the many handlers that only touch existing keys. */
function mayAddKey(code: string, kind: TypeKind, state: StateNode): boolean {
  // The position mark separates the parameters from the body. A mutation's state is its first
  // parameter, in `add(state, …)` or `state => …`.
  const [head, ...body] = code.split('/*__asr')
  const name =
    kind === 'actions' ? 'state' : /^[^(]*\(\s*(\w+)|^(\w+)\s*=>/.exec(head)?.findLast(Boolean)
  if (!name || /state\s*:/i.test(head)) return true
  const text = body.join()
  const keys = Array.from(
    text.matchAll(new RegExp(`\\b${name}\\b(?:\\.(\\w+))?`, 'g')),
    (use) => use[1],
  )
  return (
    // The pattern matches `rootState` or a module in it being assigned to, passed or aliased.
    keys.some((key) => state.get(key) !== null) ||
    /rootState.*[^=!<>]=[^=>]|\(.*rootState(\.\w+)?[,)]|=\s*\S*rootState(\.\w+)?;?$/m.test(text)
  )
}

/**
 * Whether a computed key is independent of the payload: the mutation takes none, or the key is a
 * constant from an outer scope, as when a loop generates mutations.
 */
function needsNoPayload(key: Path, mutation: Path<t.Function>): boolean {
  if (mutation.node.params.length === 1) return true
  const variable = variableOf(key)
  return (
    !!variable?.isConstant && key.isInside(mutation) && !variable.declaration.isInside(mutation)
  )
}

/** Runs a mutation on a recording proxy, and returns the state keys that it sets. */
function keysSetBy(mutation: unknown, state: StateNode, realm: Realm): string[] {
  const written: string[] = []
  const known = Object.fromEntries(Array.from(state.keys(), (key) => [key, realm.unknown()]))
  const recorder = new Proxy(realm.completed(known), {
    set(_, key) {
      written.push(String(key))
      return true
    },
  })
  try {
    ;(mutation as (...args: unknown[]) => void)(recorder, realm.unknown())
  } catch {
    return []
  }
  return written
}

/** Returns the sandbox's value of a callee that is an import, or a member of one. */
function importedCallee(callee: Path, file: string, realm: Realm): unknown {
  const origin = importOf(variableOf(isMember(callee) ? callee.get('object') : callee)?.declaration)
  if (!origin) return undefined
  const steps = isMember(callee) ? [...origin.steps, keyName(callee.node)!] : origin.steps
  try {
    const exports = realm.require(origin.request, file)
    return steps.reduce((value, key) => (value as Record<string, unknown>)[key], exports)
  } catch {
    return undefined
  }
}

/** Follows a module's state through variables and calls, and adds each key that is written to it. */
class WrittenKeySearch {
  private readonly seen = new Set<t.Node>()

  constructor(
    private readonly imported: (callee: Path) => Path<t.Function> | undefined,
    /** Returns the values of a computed key, or none if they can't be determined. */
    private readonly probe: (key: Path, holder: StateSource) => string[],
  ) {}

  /**
   * Follows the parameter, variable or destructuring pattern at `path`, which receives `holder`.
   */
  target(path: Path | undefined, holder: StateSource | null | undefined): void {
    if (!path || !holder || this.seen.has(path.node)) return
    this.seen.add(path.node)
    if (path.is('AssignmentPattern')) return this.target(path.get('left'), holder)
    for (const property of path.is('ObjectPattern') ? path.list('properties') : []) {
      if (property.is('ObjectProperty'))
        this.target(property.get('value'), stateMemberOf(holder, keyName(property.node)))
    }
    for (const use of variableOf(path)?.references ?? []) this.use(use, holder)
  }

  /** Follows an expression that evaluates to `holder` into the code around it. */
  private use(path: Path, holder: StateSource): void {
    const parent = path.parentPath!
    if (isTypeWrapper(parent.node)) return this.use(parent, holder)
    if (parent.is('VariableDeclarator')) return this.target(parent.get('id'), holder)
    if (path.listKey === 'arguments') return this.argument(parent, path.key as number, holder)
    if (path.key !== 'object' || !isMember(parent)) return

    const key = keyName(parent.node) ?? textOf(parent.get('property'))
    const outer = withTypeWrappers(parent)
    const isAssigned = outer.key === 'left' && outer.parent.type === 'AssignmentExpression'
    const inner = stateMemberOf(holder, key)
    if (isAssigned) this.assign(holder, key, parent.get('property'))
    if (isAssigned && inner) this.merge(inner, outer.parentPath!.get('right'))
    else if (inner) this.use(parent, inner)
  }

  private assign(holder: StateSource, key: string, written: Path): void {
    const probed = key === UNKNOWN ? this.probe(written, holder) : []
    for (const each of probed.length ? probed : [key]) add(holder, each)
  }

  /** Handles `holder` being passed to a call. An unknown function may add any key. */
  private argument(call: Path, index: number, holder: StateSource): void {
    const callee = call.get('callee')
    const args = call.list('arguments')
    const name = calleeName(call.node as t.CallExpression) ?? ''
    const local = constantOf(callee)
    const fn = local.isFunction() ? local : this.imported(callee)
    if (fn) return this.target(fn.list('params')[index], holder)

    if (SETS_A_KEY.test(name) || MERGES.test(name)) {
      if (index) return
      if (MERGES.test(name)) for (const source of args.slice(1)) this.merge(holder, source)
      else if (args[1]) this.assign(holder, textOf(args[1]).split(/[.[]/)[0], args[1])
    } else if (!READS.test(name) && !/^(commit|dispatch)$/.test(name)) add(holder, UNKNOWN)
  }

  /** Adds the keys of `given`, which is merged into `holder` or replaces it. */
  private merge(holder: StateSource, given: Path, depth: number = 0): void {
    const source = constantOf(given)
    if (source.is('ObjectExpression') && depth < 10) {
      for (const property of source.list('properties')) {
        if (property.is('SpreadElement')) this.merge(holder, property.get('argument'), depth + 1)
        else {
          const key = keyName(property.node) ?? textOf(property.get('key'))
          const child = stateMemberOf(holder, key)
          add(holder, key)
          if (child) this.merge(child, propertyValueOf(property), depth + 1)
        }
      }
    } else if (!isInitialState(source)) allowAnyKey(holder)
  }
}

/** Detects a call such as `getDefaultState()`. Merging its result only resets the existing keys. */
const isInitialState = (path: Path): boolean =>
  path.is('CallExpression') &&
  !path.node.arguments.length &&
  /state/i.test(calleeName(path.node) ?? '')

const textOf = (path: Path): string => stringOf(path, () => UNKNOWN) ?? UNKNOWN

function stateMemberOf(holder: StateSource, key: string | undefined): StateNode | null | undefined {
  if (holder instanceof Map) return holder.get(key ?? '')
  return key === 'state' || key === 'rootState' ? holder[key] : undefined
}

function add(holder: StateSource, key: string): void {
  if (holder instanceof Map && !holder.has(key)) holder.set(key, null)
}

/**
 * Allows any key in a module and its descendants, since merged data may replace their state too.
 */
function allowAnyKey(holder: StateSource): void {
  add(holder, UNKNOWN)
  for (const child of holder instanceof Map ? holder.values() : []) if (child) allowAnyKey(child)
}
