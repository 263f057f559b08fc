// The state keys that mutations and actions add.
import type * as t from '../../../syntax/ast'
import { calleeName, isTypeWrapper, keyName, withTypeWrappers } from '../../../syntax/babel'
import { importOf } from '../../../syntax/imports'
import { stringOf } from '../../../syntax/strings'
import { variableOf, constantOf, isMember, propertyValueOf } from '../../../syntax/values'
import { UNKNOWN } from '../types'
import type { StateNode, TypeKind } from '../types'
import { functionAt } from './function-at'
import type { Realm } from './realm'
import type { Path } from '../../../syntax/path'

export interface WritingHandler {
  fn: unknown
  kind: TypeKind
  /** Its module's. */
  state: StateNode
}

/** An action's context, or a module's state. */
type StateSource = StateNode | { state: StateNode; rootState: StateNode }

const SETS_A_KEY = /^\$?(set|setWith|update|defineProperty)$/
const MERGES = /^(assign\w*|extend|merge\w*|defaults\w*)$/
const READS =
  /^(keys|values|entries|stringify|log|debug|call|hasOwn|get|has|is[A-Z]\w*|(deep)?[cC]lone\w*|pick|omit|\$?delete|unset|structuredClone|toRaw)$/

export function addWrittenKeys(
  writers: WritingHandler[],
  rootState: StateNode,
  realm: Realm,
): void {
  for (const { fn, kind, state } of writers) {
    const place = realm.places.ofFunction(fn)
    const path = place && mayAddKey(String(fn), kind, state) && functionAt(realm, place)
    if (!path) continue
    const search = new WrittenKeySearch(
      (callee) => {
        const found = realm.places.ofFunction(importedCallee(callee, place.file, realm))
        return found && functionAt(realm, found)
      },
      (key, holder) =>
        kind === 'mutations' && holder === state && needsNoPayload(key, path)
          ? keysSetBy(fn, state, realm)
          : [],
    )
    search.target(path.list('params')[0], kind === 'actions' ? { state, rootState } : state)
  }
}

/** A text test that spares parsing the many functions that touch only the keys that there are. */
function mayAddKey(code: string, kind: TypeKind, state: StateNode): boolean {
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
    keys.some((key) => state.get(key) !== null) ||
    /rootState.*[^=!<>]=[^=>]|\(.*rootState(\.\w+)?[,)]|=\s*\S*rootState(\.\w+)?;?$/m.test(text)
  )
}

/** Whether a computed key is the same at each commit: in a reset, or in a mutation that a loop made. */
function needsNoPayload(key: Path, mutation: Path<t.Function>): boolean {
  if (mutation.node.params.length === 1) return true
  const variable = variableOf(key)
  return (
    !!variable?.isConstant && key.isInside(mutation) && !variable.declaration.isInside(mutation)
  )
}

/** Only running the mutation shows what such a key is. */
function keysSetBy(mutation: unknown, state: StateNode, realm: Realm): string[] {
  const written: string[] = []
  const known = Object.fromEntries(Array.from(state.keys(), (key) => [key, realm.unknown()]))
  const recorder = new Proxy(realm.completed(known), {
    set: (_, key) => !!written.push(String(key)),
  })
  try {
    ;(mutation as (...args: unknown[]) => void)(recorder, realm.unknown())
  } catch {
    return []
  }
  return written
}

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
    /** The keys that a computed one stands for, if they can be found out. */
    private readonly probe: (key: Path, holder: StateSource) => string[],
  ) {}

  /** A parameter, a variable or a pattern that is given `holder`. */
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
    } else if (!isInitialState(source)) open(holder)
  }
}

/** `Object.assign(state, getDefaultState())` resets the keys that there are. */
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

/** What is merged in from outside may replace the state of the module's children too. */
function open(holder: StateSource): void {
  add(holder, UNKNOWN)
  for (const child of holder instanceof Map ? holder.values() : []) if (child) open(child)
}
