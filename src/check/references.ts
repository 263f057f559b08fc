import type * as t from '@babel/types'
import type { Span } from '../diagnostics/source'
import { UNKNOWN } from '../shape/types'
import { keyName, literalText, unwrap } from '../syntax/babel'
import { isMember, stringOf } from '../syntax/constants'
import { importOf } from '../syntax/imports'
import type { Path } from '../syntax/path'
import { scopeOf } from '../syntax/scope'
import type { Variable } from '../syntax/scope'
import { ofCall } from './calls'
import type { Follower } from './follower'
import { ofForwarder, ofOwnMember } from './forwarders'
import type { Name } from './lookup'
import { fromImport, ofMember } from './members'
import { ofParameter } from './parameters'
import { helperKindOf, STORE } from './reference'
import type { Reference } from './reference'
import type { Surroundings } from './surroundings'

/** An expression of a template, parsed as a program of its own. */
export interface Embedding {
  offsetOf(index: number): number
  /** What a name that the expression doesn't declare is: a setup variable, or a loop's. */
  resolve(name: string): Variable | 'hidden' | undefined
}

/** Follows scopes, imports and destructuring to tell which expressions are Vuex's. */
export class References implements Follower {
  readonly embeddings = new WeakMap<t.Node, Embedding>()
  private readonly known = new WeakMap<t.Node, Reference | undefined>()

  /** The calls that are all that an alias does. Their names are its callers'. */
  readonly forwarded = new WeakSet<t.Node>()

  constructor(readonly surroundings: Surroundings) {}

  /** For an expression, or for a pattern, what it destructures. */
  of(given: Path): Reference | undefined {
    const path = unwrap(given)
    if (!this.known.has(path.node)) {
      // Set first, so that `const a = b, b = a` ends.
      this.known.set(path.node, undefined)
      this.known.set(
        path.node,
        path.is('ObjectPattern') ? this.ofTarget(path) : this.ofExpression(path),
      )
    }
    return this.known.get(path.node)
  }

  ofVariable(variable: Variable): Reference | undefined {
    const { declaration: path, id } = variable
    const origin = importOf(path)
    if (origin) return fromImport(this, origin.request, origin.steps)
    if (!variable.isConstant) return undefined
    return path.is('FunctionDeclaration') ? this.of(path) : this.ofTarget(id)
  }

  nameOf(path: Path): Name {
    const fromOutside = (outside: Path): string | undefined => {
      const variable = this.variableOf(outside)
      // A template's constant is declared in the script.
      if (
        variable &&
        variable !== 'hidden' &&
        !scopeOf(outside).find((outside.node as t.Identifier).name) &&
        variable.declaration.is('VariableDeclarator')
      ) {
        const isPlain =
          variable.isConstant &&
          variable.declaration.node.init &&
          variable.declaration.node.id.type === 'Identifier'
        if (isPlain) return this.nameOf(variable.declaration.get('init')).text
      }
      const names = this.importedNames(outside)
      return typeof names === 'string' ? names : undefined
    }
    const pattern = stringOf(path, (outside) => fromOutside(outside) ?? UNKNOWN) ?? UNKNOWN
    const text = pattern.includes(UNKNOWN) ? undefined : pattern
    const quote = literalText(path.node) === undefined ? 0 : 1
    return { text, pattern, span: this.spanOf(path, quote) }
  }

  importedNames(path: Path): string | string[] | undefined {
    const reference = this.of(path)
    const value =
      reference?.is === 'import'
        ? this.surroundings.imported(reference.request, reference.steps)
        : undefined
    return value?.is === 'names' ? value.value : undefined
  }

  /** The key of a member expression or a pattern's property. */
  keyOf(path: Path): Name {
    const key = path.get(isMember(path) ? 'property' : 'key')
    const text = keyName(path.node)
    return text === undefined || key.is('StringLiteral')
      ? this.nameOf(key)
      : { text, span: this.spanOf(key) }
  }

  private spanOf({ node, root }: Path, inset: number = 0): Span {
    const offsetOf = this.embeddings.get(root.node)?.offsetOf ?? ((index: number) => index)
    return { start: offsetOf(node.start! + inset), end: offsetOf(node.end! - inset) }
  }

  private variableOf(path: Path): Variable | 'hidden' | undefined {
    if (!path.is('Identifier')) return undefined
    const { root, node } = path
    return scopeOf(path).find(node.name) ?? this.embeddings.get(root.node)?.resolve(node.name)
  }

  private ofExpression(path: Path): Reference | undefined {
    if (path.is('Identifier')) {
      const variable = this.variableOf(path)
      if (variable) return variable === 'hidden' ? undefined : this.ofVariable(variable)
      const { name } = path.node
      if (name === '$store') return STORE
      // Auto-imported, or from Vuex's global build.
      if (name === 'useStore' || (name.startsWith('map') && helperKindOf(name)))
        return fromImport(this, 'vuex', [name])
      if (name.startsWith('$')) return this.surroundings.alias(name)
      return name === 'Vuex' ? fromImport(this, 'vuex', []) : undefined
    }
    if (isMember(path)) {
      const key = keyName(path.node)
      const object = path.get('object')
      if (key === '$store') return STORE
      const alias = key?.startsWith('$') ? this.surroundings.alias(key) : undefined
      if (alias) return alias
      // As a class or a context may hold it.
      if (key === 'store' && !this.of(object)) return { is: 'store', namespace: 'any' }
      if (key && object.is('ThisExpression')) return ofOwnMember(this, path, key)
      return ofMember(this, this.of(object), () => this.keyOf(path))
    }
    if (path.isFunction()) return ofForwarder(this, path)
    return path.is('CallExpression') || path.is('NewExpression') ? ofCall(this, path) : undefined
  }

  /** What is assigned to a variable, a parameter or a pattern. */
  private ofTarget(target: Path): Reference | undefined {
    const parent = target.parentPath!
    if (parent.is('VariableDeclarator'))
      return parent.node.init ? this.of(parent.get('init')) : undefined
    if (parent.is('AssignmentPattern')) return this.ofTarget(parent)
    if (parent.is('ObjectProperty')) {
      const key = keyName(parent.node)
      // As Nuxt's context has it.
      if (key === 'store' && parent.parentPath!.listKey === 'params')
        return { is: 'store', namespace: this.surroundings.isNuxt() ? undefined : 'any' }
      return key === '$store'
        ? STORE
        : ofMember(this, this.of(parent.parentPath!), () => this.keyOf(parent))
    }
    return target.listKey === 'params' ? ofParameter(this, parent, target) : undefined
  }
}
