import type { StoreKind } from '../../compiler/model'
import type { Span } from '../../diagnostics/source'
import type * as t from '../../syntax/ast'
import { keyName, unwrap } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import { importOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import type { Variable } from '../../syntax/scope'
import { isMember } from '../../syntax/values'
import type { Name } from '../lookup'
import { ofCall } from './calls'
import { ofThis, ofThisMember } from './components'
import type { Follower, FileContext } from './follower'
import { ofForwarder } from './forwarders'
import { fromImport, ofMember } from './members'
import { nameOf } from './names'
import { ofParameter } from './parameters'
import { ofPiniaName } from './pinia'
import { ANY_STORE, commonTo, helperKindOf, STORE } from './reference'
import type { Reference } from './reference'

/**
 * Connects an expression in a template or a string, which is parsed on its own, to its component.
 */
export interface Embedding {
  /** Maps an offset in the parsed expression to an offset in the file. */
  offsetOf(index: number): number
  /** Whether a `v-for` or a slot around the expression declares `name`. */
  hides(name: string): boolean
  /** Looks up a variable of `<script setup>`. */
  variableOf(name: string): Variable | undefined
  /** Resolves a member of the component. */
  memberOf(name: string): Reference | undefined
  /** Whether the expression's value is passed to other code, for example as a prop. */
  isHandedOn: boolean
  /** Whether the expression is assigned to, as that of a `v-model` is. */
  isWritten?: boolean
}

/**
 * The follower of one file. It follows scopes, imports, calls and components' members to tell which
 * expressions refer to a store. `Follower` documents its methods.
 */
export class References implements Follower {
  readonly embeddings = new WeakMap<t.Node, Embedding>()
  /**
   * The nodes that `UseFinder` saw using a store: expressions, patterns, calls of map helpers, and
   * JSX tags that refer to a variable. The migration reads this list.
   */
  readonly storePaths: Path[] = []
  readonly forwarded = new WeakSet<t.Node>()
  readonly mapped = new Map<t.Node, StoreKind>()
  private readonly known = new Map<t.Node | Variable, Reference | undefined>()

  constructor(
    readonly file: ParsedFile,
    readonly context: FileContext,
  ) {}

  of(given: Path): Reference | undefined {
    const path = unwrap(given)
    return this.cached(path.node, () =>
      path.is('ObjectPattern') ? this.ofTarget(path) : this.ofExpression(path),
    )
  }

  ofVariable(variable: Variable): Reference | undefined {
    return this.cached(variable, () => {
      const { declaration, id, name } = variable
      const origin = importOf(declaration)
      if (origin) return fromImport(this, origin.request, origin.steps)
      const isTopLevel = !declaration.functionParent
      const value = declaration.is('FunctionDeclaration')
        ? this.of(declaration)
        : (isTopLevel && ofPiniaName(this.context, name, this.context.path)) || this.ofTarget(id)
      if (!value && name !== 'store') return undefined
      if (variable.isConstant) return value
      return name === 'store' ? ANY_STORE : undefined
    })
  }

  variableOf(path: Path): Variable | undefined {
    if (!path.is('Identifier')) return undefined
    const { name } = path.node
    return scopeOf(path).find(name) ?? this.embeddings.get(path.root.node)?.variableOf(name)
  }

  nameOf(path: Path): Name {
    return nameOf(this, path)
  }

  keyOf(path: Path): Name {
    const key = path.get(isMember(path) ? 'property' : 'key')
    const text = keyName(path.node)
    return text === undefined || key.is('StringLiteral')
      ? this.nameOf(key)
      : { text, span: this.spanOf(key) }
  }

  spanOf({ node, root }: Path, inset: number = 0): Span {
    const offsetOf = this.embeddings.get(root.node)?.offsetOf ?? ((index: number) => index)
    return { start: offsetOf(node.start + inset), end: offsetOf(node.end - inset) }
  }

  private cached(key: t.Node | Variable, find: () => Reference | undefined): Reference | undefined {
    if (!this.known.has(key)) {
      // Cache undefined first, so that a cycle such as `const a = b, b = a` ends.
      this.known.set(key, undefined)
      this.known.set(key, find())
    }
    return this.known.get(key)
  }

  private ofExpression(path: Path): Reference | undefined {
    if (path.is('Identifier')) return this.ofIdentifier(path)
    if (isMember(path)) return this.ofMemberExpression(path)
    if (path.is('ThisExpression')) return ofThis(this, path)
    if (path.isFunction()) return ofForwarder(this, path)
    if (/^((Optional)?Call|New)Expression$/.test(path.node.type)) return ofCall(this, path)
    if (path.is('AwaitExpression')) return this.of(path.get('argument'))
    return path.is('LogicalExpression') ? this.ofLogical(path, path.node.operator) : undefined
  }

  /** Looks through a guard or a fallback, as in `store && store.state` or `state.user || {}`. */
  private ofLogical(path: Path, operator: string): Reference | undefined {
    if (operator === '&&') return this.of(path.get('right'))
    const fallback = unwrap(path.get('right'))
    const isEmpty = fallback.is('ObjectExpression') && !fallback.node.properties.length
    const left = this.of(path.get('left'))
    if (isEmpty || fallback.isLiteral()) return left
    // Both sides may be the store, as in `this.$store || this.$root.$store`.
    return left?.is === 'store' ? commonTo([left, this.of(fallback)]) : undefined
  }

  private ofIdentifier(path: Path<t.Identifier>): Reference | undefined {
    const { name } = path.node
    const embedding = this.embeddings.get(path.root.node)
    const variable = this.variableOf(path)
    if (variable) {
      const value = this.ofVariable(variable)
      return embedding && value?.is === 'ref' ? value.value : value
    }
    if (embedding?.hides(name)) return undefined
    if (name === '$store') return STORE
    const member = embedding?.memberOf(name)
    if (member) return member
    // The name is undeclared, so it may be auto-imported or come from Vuex's global build.
    const ofPinia = ofPiniaName(this.context, name)
    if (ofPinia) return ofPinia
    if (name === 'useStore' || (name.startsWith('map') && helperKindOf(name)))
      return fromImport(this, 'vuex', [name])
    if (name.startsWith('$')) return this.context.alias(name)
    if (name === 'store') return ANY_STORE
    return name === 'Vuex' ? fromImport(this, 'vuex', []) : undefined
  }

  private ofMemberExpression(path: Path<t.MemberExpression>): Reference | undefined {
    const key = keyName(path.node)
    if (key === '$store') return STORE
    const object = unwrap(path.get('object'))
    return (
      (key?.startsWith('$') ? this.context.alias(key) : undefined) ??
      (key && object.is('ThisExpression') ? ofThisMember(this, object, key) : undefined) ??
      this.ofKey(this.of(object), path)
    )
  }

  /** Resolves a key of `outer`. `member` is a member expression or a pattern's property. */
  private ofKey(outer: Reference | undefined, member: Path): Reference | undefined {
    if (outer) return ofMember(this, outer, this.keyOf(member))
    // A member named `store` may be the store, kept by a class or by another library's context.
    return keyName(member.node) === 'store' ? ANY_STORE : undefined
  }

  /** Resolves the value that a variable, a parameter or a pattern receives. */
  private ofTarget(target: Path): Reference | undefined {
    const parent = target.parentPath!
    if (parent.is('VariableDeclarator'))
      return parent.node.init ? this.of(parent.get('init')) : undefined
    if (parent.is('AssignmentPattern')) return this.ofTarget(parent)
    if (!parent.is('ObjectProperty'))
      return target.listKey === 'params' ? ofParameter(this, parent, target) : undefined

    const key = keyName(parent.node)
    if (key === '$store') return STORE
    const pattern = parent.parentPath!
    const declarator = pattern.parentPath!
    const hasInit = declarator.is('VariableDeclarator') && !!declarator.node.init
    const init = hasInit ? declarator.get('init') : undefined
    return (
      (key && init?.is('ThisExpression') ? ofThisMember(this, init, key) : undefined) ??
      this.ofKey(this.of(pattern), parent)
    )
  }
}
