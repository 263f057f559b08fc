import type { NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { constantOf, isMember, propertyOf, valueOf } from '../syntax/constants'
import { isTypeWrapper, unwrap } from '../syntax/babel'
import type { Lookup, Name, Namespace } from './lookup'
import { fieldLookups, pathifyLookup } from './paths'
import type { HelperKind } from './reference'
import type { References } from './references'

/** Collects the lookups of map helpers and of `state`, `getters`, `commit` and `dispatch`. */
export class Handwritten {
  readonly lookups: Lookup[] = []

  constructor(private readonly references: References) {}

  visit(program: NodePath<t.Program>): void {
    program.traverse({
      enter: (path) => {
        if (isMember(path)) this.onMember(path, path.get('object'), path)
        else if (path.isObjectProperty() && path.parent.type === 'ObjectPattern') {
          this.onMember(path, path.parentPath, path.get('value'))
        } else if (path.isCallExpression() || path.isOptionalCallExpression()) this.onCall(path)
        else if (path.isDecorator()) this.onDecorator(path)
        // Before its body is seen, so that an alias's own call is known as one.
        else if (path.isFunction()) this.references.of(path)
      },
    })
  }

  /** A list that a map helper takes, or one of its entries. */
  onMapped(kind: HelperKind, namespace: Namespace | undefined, given: NodePath): void {
    const path = constantOf(given.isSpreadElement() ? given.get('argument') : given)
    if (path.isFunction()) return
    if (path.isArrayExpression() || path.isObjectExpression()) {
      const entries = path.get(path.isArrayExpression() ? 'elements' : 'properties') as NodePath[]
      for (const entry of entries) if (entry.node) this.onMapped(kind, namespace, valueOf(entry))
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
  private onDecorator(path: NodePath<t.Decorator>): void {
    const helper = this.references.of(path.get('expression'))
    if (helper?.is === 'helper')
      this.lookups.push(
        ...lookupsOf(helper.kind, helper.namespace, this.references.keyOf(path.parentPath)),
      )
  }

  /** `result` is what holds the member: the expression itself, or a pattern's target. */
  private onMember(path: NodePath, object: NodePath, result: NodePath): void {
    const { references } = this
    const outer = references.of(object)
    if (outer?.is === 'getters') {
      const type = references.keyOf(path)
      if (!(String(type.text) in Object.prototype))
        this.lookups.push({ kind: 'getters', namespace: outer.namespace, type })
    } else if (outer?.is === 'state' && outer.namespace !== 'any' && !goesDeeper(result)) {
      const state = references.member(outer, () => references.keyOf(path)) ?? outer
      if (state.is === 'state' && state.keys.length)
        this.lookups.push({ kind: 'state', namespace: state.namespace, keys: state.keys })
    }
  }

  private onCall(call: NodePath): void {
    const { references } = this
    const helper = references.helperCall(call)
    if (helper?.list) return this.onMapped(helper.kind, helper.namespace, helper.list)

    const sender = references.of(call.get('callee') as NodePath)
    const [first, second, third] = (call.get('arguments') as NodePath[]).map(unwrap)
    if (sender?.is !== 'sender' || !first || references.forwarded.has(call.node)) return
    const property = first.isObjectExpression() ? propertyOf(first, 'type') : undefined
    const type = references.nameOf(property ? valueOf(property) : first)
    const { kind, namespace } = sender
    // Other libraries have a `store.dispatch` too, which takes objects.
    if (namespace === 'any' && first.isObjectExpression()) return
    const options = property ? second : third
    const written = options && constantOf(options)
    const root = written?.isObjectExpression() ? propertyOf(written, 'root') : undefined
    const isRoot = root && valueOf(root).isBooleanLiteral({ value: true })
    const mayBeRoot = root || (written && !written.isObjectExpression())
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

function goesDeeper(path: NodePath): boolean {
  if (path.isObjectPattern())
    return path.node.properties.some(({ type }) => type === 'ObjectProperty')
  while (isTypeWrapper(path.parent)) path = path.parentPath!
  return path.key === 'object' && isMember(path.parentPath!)
}
