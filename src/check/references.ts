import type { Binding, NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { isMember, stringOf } from '../syntax/constants'
import type { StoreKind } from '../compiler/model'
import { exportedName, keyName, literalText, unwrap } from '../syntax/babel'
import type { Span } from '../diagnostics/source'
import { CALL } from '../shape/types'
import type { ImportedValue } from '../shape/types'
import type { Name } from './lookup'

/** What an expression is, as far as Vuex goes. */
export type Reference =
  | { is: 'import'; request: string; steps: string[] }
  | { is: 'store' }
  | { is: 'state'; namespace?: Name; keys: Name[] }
  | { is: 'getters'; namespace?: Name }
  | { is: 'sender'; kind: 'mutations' | 'actions'; namespace?: Name }
  | { is: 'helpers'; namespace: Name }
  | { is: 'helper'; kind: StoreKind; namespace?: Name }

/** An expression of a template, parsed as a program of its own. */
export interface Embedding {
  offsetOf(index: number): number
  /** What a name that the expression doesn't declare is: a setup variable, or a loop's. */
  resolve(name: string): Binding | 'hidden' | undefined
}

export interface Surroundings {
  imported(request: string, steps: string[]): ImportedValue
  isStoreFile(): boolean
  /** The functions in `vuex:` and `defineVuex`, by their section. */
  mappedFunctions: Map<t.Node, StoreKind>
}

const HELPERS = new Map<string | undefined, StoreKind>([
  ['mapState', 'state'],
  ['mapGetters', 'getters'],
  ['mapMutations', 'mutations'],
  ['mapActions', 'actions'],
])

const STORE: Reference = { is: 'store' }

/** Follows scopes, imports and destructuring to tell which expressions are Vuex's. */
export class References {
  readonly embeddings = new WeakMap<t.Node, Embedding>()
  private readonly known = new WeakMap<t.Node, Reference | undefined>()

  constructor(private readonly surroundings: Surroundings) {}

  /** For an expression, or for a pattern, what it destructures. */
  of(given: NodePath): Reference | undefined {
    const path = unwrap(given)
    if (!this.known.has(path.node)) {
      // Set first, so that `const a = b, b = a` ends.
      this.known.set(path.node, undefined)
      this.known.set(
        path.node,
        path.isObjectPattern() ? this.ofTarget(path) : this.ofExpression(path),
      )
    }
    return this.known.get(path.node)
  }

  ofBinding(binding: Binding): Reference | undefined {
    const { path, identifier } = binding

    if (path.parent.type === 'ImportDeclaration') {
      const steps = path.isImportSpecifier()
        ? [exportedName({ exported: path.node.imported })]
        : path.isImportDefaultSpecifier()
          ? ['default']
          : []
      return this.fromImport(path.parent.source.value, steps)
    }
    if (!binding.constant) return undefined
    const declared = path.isIdentifier() ? path : path.getBindingIdentifierPaths()[identifier.name]
    return declared && this.ofTarget(declared as NodePath)
  }

  nameOf(path: NodePath): Name {
    const text = stringOf(path, (outside) => {
      const binding = this.bindingOf(outside)
      // A template's constant is declared in the script.
      if (
        binding &&
        binding !== 'hidden' &&
        !outside.scope.hasBinding((outside.node as t.Identifier).name) &&
        binding.path.isVariableDeclarator()
      ) {
        const isPlain =
          binding.constant && binding.path.node.init && binding.path.node.id.type === 'Identifier'
        if (isPlain) return this.nameOf(binding.path.get('init') as NodePath).text
      }
      const names = this.importedNames(outside)
      return typeof names === 'string' ? names : undefined
    })
    const quote = literalText(path.node) === undefined ? 0 : 1
    return { text, span: this.spanOf(path, quote) }
  }

  importedNames(path: NodePath): string | string[] | undefined {
    const reference = this.of(path)
    const value =
      reference?.is === 'import'
        ? this.surroundings.imported(reference.request, reference.steps)
        : undefined
    return value?.is === 'names' ? value.value : undefined
  }

  /** The key of a member expression or a pattern's property. */
  keyOf(path: NodePath): Name {
    const key = path.get(isMember(path) ? 'property' : 'key') as NodePath
    const text = keyName(path.node)
    return text === undefined || key.isStringLiteral()
      ? this.nameOf(key)
      : { text, span: this.spanOf(key) }
  }

  /** A map helper's namespace and its list, if `call` is a call of one. */
  helperCall(call: NodePath): { kind: StoreKind; namespace?: Name; list?: NodePath } | undefined {
    const helper = this.of(call.get('callee') as NodePath)
    if (helper?.is !== 'helper') return undefined
    const [first, second] = call.get('arguments') as NodePath[]
    return second
      ? { kind: helper.kind, namespace: this.nameOf(first), list: second }
      : { ...helper, list: first }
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
          return {
            ...this.member(STORE, key),
            namespace: { ...name, text: undefined },
          } as Reference
        }
        return this.fromImport(outer.request, [...outer.steps, text])
      }
      case 'store':
        if (text === 'state') return { is: 'state', keys: [] }
        if (text === 'getters') return { is: 'getters' }
        return text === 'commit' || text === 'dispatch'
          ? { is: 'sender', kind: text === 'commit' ? 'mutations' : 'actions' }
          : undefined
      case 'state':
        return text !== undefined && text in Object.prototype
          ? undefined
          : { ...outer, keys: [...outer.keys, name] }
      case 'helpers':
        return HELPERS.has(text)
          ? { is: 'helper', kind: HELPERS.get(text)!, namespace: outer.namespace }
          : undefined
      default:
        return undefined
    }
  }

  private fromImport(request: string, steps: string[]): Reference {
    const kind = request === 'vuex' && HELPERS.get(steps.at(-1))
    return kind ? { is: 'helper', kind } : { is: 'import', request, steps }
  }

  private spanOf({ node, scope }: NodePath, inset: number = 0): Span {
    const offsetOf =
      this.embeddings.get(scope.getProgramParent().block)?.offsetOf ?? ((index: number) => index)
    return { start: offsetOf(node.start! + inset), end: offsetOf(node.end! - inset) }
  }

  private bindingOf(path: NodePath): Binding | 'hidden' | undefined {
    if (!path.isIdentifier()) return undefined
    const { scope, node } = path
    return (
      scope.getBinding(node.name) ??
      this.embeddings.get(scope.getProgramParent().block)?.resolve(node.name)
    )
  }

  private ofExpression(path: NodePath): Reference | undefined {
    if (path.isIdentifier()) {
      const binding = this.bindingOf(path)
      if (binding) return binding === 'hidden' ? undefined : this.ofBinding(binding)
      const { name } = path.node
      if (name === '$store') return STORE
      // Auto-imported, or from Vuex's global build.
      if (name === 'useStore' || HELPERS.has(name)) return this.fromImport('vuex', [name])
      return name === 'Vuex' ? this.fromImport('vuex', []) : undefined
    }
    if (isMember(path)) {
      return keyName(path.node) === '$store'
        ? STORE
        : this.member(this.of(path.get('object')), () => this.keyOf(path))
    }
    return path.isCallExpression() || path.isNewExpression() ? this.ofCall(path) : undefined
  }

  private ofCall(call: NodePath): Reference | undefined {
    const callee = call.get('callee') as NodePath
    const [argument] = call.get('arguments') as NodePath[]
    const request =
      callee.isIdentifier({ name: 'require' }) && argument && literalText(argument.node)
    if (request) return this.fromImport(request, [])

    const called = this.of(callee)
    if (called?.is !== 'import') return undefined
    const name = called.steps.at(-1) ?? ''
    if (called.request !== 'vuex') {
      // A typed store has its own `useStore`, around Vuex's.
      return /^use\w*Store$/.test(name) ? { ...called, steps: [...called.steps, CALL] } : undefined
    }
    if (name === 'createNamespacedHelpers' && argument)
      return { is: 'helpers', namespace: this.nameOf(argument) }
    return name === 'useStore' ||
      (/^(createStore|Store)$/.test(name) && this.surroundings.isStoreFile())
      ? STORE
      : undefined
  }

  /** What is assigned to a variable, a parameter or a pattern. */
  private ofTarget(target: NodePath): Reference | undefined {
    const parent = target.parentPath!
    if (parent.isVariableDeclarator())
      return parent.node.init ? this.of(parent.get('init') as NodePath) : undefined
    if (parent.isAssignmentPattern()) return this.ofTarget(parent)
    if (parent.isObjectProperty()) {
      return keyName(parent.node) === '$store'
        ? STORE
        : this.member(this.of(parent.parentPath), () => this.keyOf(parent))
    }
    return target.listKey === 'params' ? this.ofParameter(parent, target.key as number) : undefined
  }

  private ofParameter(fn: NodePath, index: number): Reference | undefined {
    const mapped = this.surroundings.mappedFunctions.get(fn.node)
    const list = fn.isObjectMethod()
      ? fn.parentPath
      : fn.parentPath!.isObjectProperty()
        ? fn.parentPath.parentPath
        : undefined
    const call =
      !mapped && list?.listKey === 'arguments' ? this.helperCall(list.parentPath!) : undefined
    // Under `vuex: { getters }`, a function is one for `mapState`.
    const kind = mapped === 'getters' ? 'state' : (mapped ?? call?.kind)
    const namespace = call?.namespace
    if (kind === 'state')
      return [
        { is: 'state', namespace, keys: [] },
        { is: 'getters', namespace },
      ][index] as Reference | undefined
    return index === 0 && (kind === 'mutations' || kind === 'actions')
      ? { is: 'sender', kind, namespace }
      : undefined
  }
}
