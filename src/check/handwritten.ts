import type * as t from '@babel/types'
import { constantOf, isMember, propertyOf, valueOf } from '../syntax/constants'
import { isTypeWrapper, unwrap } from '../syntax/babel'
import { helperCall } from './calls'
import { ofMember } from './members'
import type { Lookup, Name, Namespace } from './lookup'
import { fieldLookups, pathifyLookup } from './paths'
import type { HelperKind } from './reference'
import type { References } from './references'
import type { Path } from '../syntax/path'

/** Collects the lookups of map helpers and of `state`, `getters`, `commit` and `dispatch`. */
export class Handwritten {
  readonly lookups: Lookup[] = []

  constructor(private readonly references: References) {}

  visit(program: Path<t.Program>): void {
    program.walk((path) => {
      if (isMember(path)) this.onMember(path, path.get('object'), path)
      else if (path.is('ObjectProperty') && path.parent.type === 'ObjectPattern') {
        this.onMember(path, path.parentPath!, path.get('value'))
      } else if (path.is('CallExpression') || path.is('OptionalCallExpression')) this.onCall(path)
      else if (path.is('Decorator')) this.onDecorator(path)
      // Before its body is seen, so that an alias's own call is known as one.
      else if (path.isFunction()) this.references.of(path)
    })
  }

  /** A list that a map helper takes, or one of its entries. */
  onMapped(kind: HelperKind, namespace: Namespace | undefined, given: Path): void {
    const path = constantOf(given.is('SpreadElement') ? given.get('argument') : given)
    if (path.isFunction()) return
    if (path.is('ArrayExpression') || path.is('ObjectExpression')) {
      const entries = path.list(path.is('ArrayExpression') ? 'elements' : 'properties')
      for (const entry of entries) this.onMapped(kind, namespace, valueOf(entry))
      return
    }
    const name = this.references.nameOf(unwrap(given))
    const imported = name.text === undefined ? this.references.importedNames(path) : undefined
    for (const each of Array.isArray(imported)
      ? imported.map((text) => ({ text, span: name.span }))
      : [name]) {
      this.lookups.push(...lookupsOf(kind, namespace, each))
    }
  }

  /** vuex-class's `@Getter total` takes the property's own name. */
  private onDecorator(path: Path<t.Decorator>): void {
    const helper = this.references.of(path.get('expression'))
    if (helper?.is === 'helper')
      this.lookups.push(
        ...lookupsOf(helper.kind, helper.namespace, this.references.keyOf(path.parentPath!)),
      )
  }

  /** `result` is what holds the member: the expression itself, or a pattern's target. */
  private onMember(path: Path, object: Path, result: Path): void {
    const { references } = this
    const outer = references.of(object)
    if (outer?.is === 'getters') {
      const type = references.keyOf(path)
      if (!(String(type.text) in Object.prototype))
        this.lookups.push({ kind: 'getters', namespace: outer.namespace, type })
    } else if (outer?.is === 'state' && outer.namespace !== 'any' && !goesDeeper(result)) {
      const state = ofMember(references, outer, () => references.keyOf(path)) ?? outer
      if (state.is === 'state' && state.keys.length)
        this.lookups.push({ kind: 'state', namespace: state.namespace, keys: state.keys })
    }
  }

  private onCall(call: Path): void {
    const { references } = this
    const helper = helperCall(references, call)
    if (helper?.list) return this.onMapped(helper.kind, helper.namespace, helper.list)

    const sender = references.of(call.get('callee'))
    const [first, second, third] = call.list('arguments').map(unwrap)
    if (sender?.is !== 'sender' || !first || references.forwarded.has(call.node)) return
    const property = first.is('ObjectExpression') ? propertyOf(first, 'type') : undefined
    const type = references.nameOf(property ? valueOf(property) : first)
    const { kind, namespace } = sender
    // Other libraries have a `store.dispatch` too, which takes objects.
    if (namespace === 'any' && first.is('ObjectExpression')) return
    const options = property ? second : third
    const written = options && constantOf(options)
    const root = written?.is('ObjectExpression') ? propertyOf(written, 'root') : undefined
    const isRoot = root && (valueOf(root).node as t.BooleanLiteral).value === true
    const mayBeRoot = root || (written && !written.is('ObjectExpression'))
    this.lookups.push(
      isRoot ? { kind, type } : { kind, namespace, type, or: mayBeRoot ? [{ kind, type }] : [] },
    )
  }
}

function lookupsOf(kind: HelperKind, namespace: Namespace | undefined, name: Name): Lookup[] {
  if (kind === 'fields') return fieldLookups(namespace, name)
  if (kind === 'state') return [{ kind, namespace, keys: [name] }]
  if (kind === 'getters' || kind === 'mutations' || kind === 'actions')
    return [{ kind, namespace, type: name }]
  const prefix = namespace as Name | undefined
  return [pathifyLookup(kind, name, prefix && (prefix.text ?? prefix.pattern))]
}

function goesDeeper(path: Path): boolean {
  if (path.is('ObjectPattern'))
    return path.node.properties.some(({ type }) => type === 'ObjectProperty')
  while (isTypeWrapper(path.parent)) path = path.parentPath!
  return path.key === 'object' && isMember(path.parentPath!)
}
