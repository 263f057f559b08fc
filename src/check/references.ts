import type * as t from '@babel/types'
import { isMember, propertyOf, stringOf, valueOf } from '../syntax/constants'
import { exportedName, keyName, literalText, unwrap } from '../syntax/babel'
import type { Span } from '../diagnostics/source'
import { CALL, UNKNOWN } from '../shape/types'
import type { Follower } from './follower'
import { ofForwarder, ofOwnMember } from './forwarders'
import type { Name, Namespace } from './lookup'
import { ofParameter } from './parameters'
import { helperFrom, helperKindOf, STORE } from './reference'
import type { HelperKind, Reference } from './reference'
import type { Surroundings } from './surroundings'
import type { Path } from '../syntax/path'
import type { Variable } from '../syntax/scope'
import { scopeOf } from '../syntax/scope'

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

    if (path.parent.type === 'ImportDeclaration') {
      const steps = path.is('ImportSpecifier')
        ? [exportedName({ exported: path.node.imported })]
        : path.is('ImportDefaultSpecifier')
          ? ['default']
          : []
      return this.fromImport(path.parent.source.value, steps)
    }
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

  /** A map helper's namespace and its list, if `call` is a call of one. */
  helperCall(call: Path): { kind: HelperKind; namespace?: Namespace; list?: Path } | undefined {
    const helper = this.of(call.get('callee'))
    if (helper?.is !== 'helper') return undefined
    const [first, second] = this.argumentsOf(call)
    if (!second || helper.kind === 'set') return { ...helper, list: first }
    // vuex-class takes the namespace as an option.
    const isDecorator = call.parentPath!.is('Decorator') && second.is('ObjectExpression')
    if (!isDecorator) return { kind: helper.kind, namespace: this.nameOf(first), list: second }
    const option = propertyOf(second, 'namespace')
    return { kind: helper.kind, namespace: option && this.nameOf(valueOf(option)), list: first }
  }

  /** Without the store, which vuex-composition-helpers may be given first. */
  private argumentsOf(call: Path): Path[] {
    const args = call.list('arguments')
    const isStore =
      args.length > 1 &&
      (this.of(args[0])?.is === 'store' ||
        /store$/i.test((args[0].node as t.Identifier).name ?? ''))
    return isStore && this.nameOf(args[0]).text === undefined ? args.slice(1) : args
  }

  member(outer: Reference | undefined, key: () => Name): Reference | undefined {
    if (!outer) return undefined
    const name = key()
    const { text } = name
    switch (outer.is) {
      case 'import': {
        if (text === undefined) return undefined
        const isStoreMember = /^(state|getters|commit|dispatch)$/.test(text)
        const value = isStoreMember
          ? this.surroundings.imported(outer.request, outer.steps)
          : undefined
        if (value?.is === 'store') return this.member(STORE, key)
        // Behind an alias that we can't follow: its lookups count, as unchecked.
        if (value?.is === 'unresolved' && /store/i.test(outer.request)) {
          return this.member({ is: 'store', namespace: { ...name, text: undefined } }, key)
        }
        return this.fromImport(outer.request, [...outer.steps, text])
      }
      case 'store': {
        const { namespace } = outer
        if (text === 'state') return { is: 'state', namespace, keys: [] }
        if (text === 'getters') return { is: 'getters', namespace }
        if (text === 'commit') return { is: 'sender', kind: 'mutations', namespace }
        if (text === 'dispatch') return { is: 'sender', kind: 'actions', namespace }
        if (namespace && text === 'rootState') return { is: 'state', keys: [] }
        if (namespace && text === 'rootGetters') return { is: 'getters' }
        const isPathify =
          !namespace && /^(get|set|copy)$/.test(text ?? '') && this.surroundings.usesPathify()
        return isPathify ? { is: 'helper', kind: text === 'set' ? 'set' : 'get' } : undefined
      }
      case 'state':
        return text !== undefined && text in Object.prototype
          ? undefined
          : { ...outer, keys: [...outer.keys, name] }
      case 'helpers': {
        const kind = helperKindOf(text)
        return kind && { is: 'helper', kind, namespace: outer.namespace }
      }
      default:
        return undefined
    }
  }

  private fromImport(request: string, steps: string[]): Reference {
    const name = steps.at(-1)
    const alias = steps.length === 1 ? this.surroundings.alias(name!, request) : undefined
    return helperFrom(request, name) ?? alias ?? { is: 'import', request, steps }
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
        return this.fromImport('vuex', [name])
      if (name.startsWith('$')) return this.surroundings.alias(name)
      return name === 'Vuex' ? this.fromImport('vuex', []) : undefined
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
      return this.member(this.of(object), () => this.keyOf(path))
    }
    if (path.isFunction()) return ofForwarder(this, path)
    return path.is('CallExpression') || path.is('NewExpression') ? this.ofCall(path) : undefined
  }

  private ofCall(call: Path): Reference | undefined {
    const callee = call.get('callee')
    const [argument] = call.list('arguments')
    const request =
      callee.is('Identifier') &&
      callee.node.name === 'require' &&
      argument &&
      literalText(argument.node)
    if (request) return this.fromImport(request, [])

    if (isMember(callee) && keyName(callee.node) === 'bind') return this.of(callee.get('object'))

    const called = this.of(callee)
    if (called?.is !== 'import') return undefined
    const name = called.steps.at(-1) ?? ''
    const [namespace] = this.argumentsOf(call)
    const isHelpers =
      /^vuex|decorator$/.test(called.request) && /^(createNamespacedHelpers|namespace)$/.test(name)
    if (isHelpers && namespace) return { is: 'helpers', namespace: this.nameOf(namespace) }
    if (called.request !== 'vuex') {
      // A typed store has its own `useStore`, around Vuex's.
      return /^use\w*Store$/.test(name) ? { ...called, steps: [...called.steps, CALL] } : undefined
    }
    return name === 'useStore' ||
      (/^(createStore|Store)$/.test(name) && this.surroundings.isStoreFile())
      ? STORE
      : undefined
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
        : this.member(this.of(parent.parentPath!), () => this.keyOf(parent))
    }
    return target.listKey === 'params' ? ofParameter(this, parent, target) : undefined
  }
}
