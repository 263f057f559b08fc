// Walks a file's code and lists each hand-written use of a store. bindings.ts lists the bindings.
import type { TypeKind } from '../project/store/types'
import type * as t from '../syntax/ast'
import { calleeName, keyName, literalText, unwrap, withTypeWrappers } from '../syntax/babel'
import type { Path } from '../syntax/path'
import { constantOf, isMember, propertyOf, propertyValueOf } from '../syntax/values'
import { roleOf } from '../syntax/variables'
import { NON_VUEX_IMPORT } from './code-patterns'
import { fileHasCode } from './code-search'
import { escapeOf, escapeThroughModule, isMemberDefinition } from './escapes'
import { helperCall, sourcePackageOf } from './follow/calls'
import type { HelperCall } from './follow/calls'
import { programsInBlocks, programsInString } from './follow/embedded'
import { modulesOf, ofMember } from './follow/members'
import { importedNames, missingAt } from './follow/names'
import { isFollowed, nestedReferencesOf } from './follow/reference'
import type { HelperKind, Reference } from './follow/reference'
import type { References } from './follow/references'
import { lookupsOf } from './helpers'
import type { Lookup, Name, Namespace } from './lookup'
import { duplicatesIn, useOfPiniaMember, useOfUnfollowedStore, usesInPiniaCall } from './pinia-uses'
import type { Form, Use } from './use'

const SENDERS = new Map<string | undefined, TypeKind>([
  ['commit', 'mutations'],
  ['dispatch', 'actions'],
])

/**
 * Matches the Vuex store's members other than `state`, `getters`, `commit` and `dispatch`. Private
 * names and `then`, which `await` reads, are accepted too.
 */
const STORE_MEMBERS =
  /^([$_].*|strict|install|watch|subscribe(Action)?|replaceState|hotUpdate|(un)?registerModule|hasModule|then)$/

export class UseFinder {
  readonly uses: Use[] = []
  private hasNonVuexImport: boolean | undefined

  constructor(private readonly references: References) {}

  visitFile(): Use[] {
    this.visit(this.references.file.script.path)
    for (const program of programsInBlocks(this.references)) this.visit(program)
    return [...this.uses, ...duplicatesIn(this.references)]
  }

  /** Lists the names in the array or the object that a map helper takes, or in one entry of it. */
  onMapped(kind: HelperKind, namespace: Namespace | undefined, given: Path): void {
    const path = constantOf(given.is('SpreadElement') ? given.get('argument') : given)
    // The body of a function that is known to receive the store is followed as ordinary code. Any
    // other function may look up any name, so it is listed as an unknown name below.
    if (path.isFunction() && this.isGivenStore(path)) return
    if (path.is('ArrayExpression') || path.is('ObjectExpression')) {
      const entries = path.list(path.is('ArrayExpression') ? 'elements' : 'properties')
      for (const entry of entries) this.onMapped(kind, namespace, propertyValueOf(entry))
      return
    }
    const name = this.references.nameOf(unwrap(given))
    const imported = name.text === undefined ? importedNames(this.references, path) : undefined
    const names = Array.isArray(imported)
      ? imported.map((text) => ({ text, span: name.span }))
      : [name]
    for (const each of names) this.onHelperName(kind, namespace, each, given)
  }

  private isGivenStore(fn: Path): boolean {
    const [first] = fn.list('params')
    const target = first?.is('AssignmentPattern') ? first.get('left') : first
    return !target || isFollowed(this.references.of(target))
  }

  private visit(program: Path<t.Program>): void {
    program.walk((path) => {
      const { node } = path
      if (node.type === 'ImportDeclaration' || /^TS(Interface|TypeAlias)/.test(node.type))
        return false
      this.onNode(path)
      if ('computed' in node && node.computed && path.parent.type === 'ObjectExpression')
        this.onComputedKey(path.get('key'))
      if (isValue(path)) this.onValue(path)
      // Resolve a function before its body is visited. If it only forwards to `commit` or
      // `dispatch`, that marks the inner call, which then isn't listed as an unknown name.
      else if (path.isFunction()) this.references.of(path)
    })
  }

  private onNode(path: Path): void {
    const { type } = path.node
    if (type === 'StringLiteral' || type === 'TemplateLiteral')
      for (const inner of programsInString(this.references, path)) this.visit(inner)
    else if (isMember(path)) this.onMember(path, path.get('object'), path)
    else if (path.parent.type === 'ObjectPattern') this.onPatternPart(path)
    else if (type === 'CallExpression' || type === 'OptionalCallExpression') this.onCall(path)
    else if (type === 'JSXIdentifier' && roleOf(path)) this.references.storePaths.push(path)
    else if (path.is('Decorator')) this.onDecorator(path)
    else if (type === 'Import' || type.startsWith('Export')) this.onModuleLink(path)
  }

  private addLookups(form: Form, path: Path, lookups: Lookup[]): void {
    const code = this.references.spanOf(path)
    for (const lookup of lookups) this.uses.push({ is: 'lookup', form, code, path, lookup })
  }

  private addEscape(path: Path, value: Reference, how: string, toPackage?: string): void {
    const code = this.references.spanOf(path)
    const parts = nestedReferencesOf(value)
    const ids = parts.flatMap((each) => (each.is === 'pinia' ? each.ids : []))
    if (ids.length) this.uses.push({ is: 'pinia escape', form: 'value', code, ids, how })
    if (parts.some(({ is }) => is !== 'pinia'))
      this.uses.push({ is: 'escape', form: 'value', code, path, value, how, toPackage })
  }

  private onValue(path: Path): void {
    const value = this.references.of(path)
    if (!isFollowed(value)) return
    this.references.storePaths.push(path)
    const escape = escapeOf(this.references, path, value)
    if (escape) this.addEscape(path, value, escape.how, escape.toPackage)
  }

  private onModuleLink(path: Path): void {
    const escape = escapeThroughModule(this.references, path)
    if (escape) this.addEscape(path, escape.value, escape.how)
  }

  private onHelperName(
    kind: HelperKind,
    namespace: Namespace | undefined,
    name: Name,
    path: Path,
  ): void {
    const { references } = this
    this.addLookups('helper', path, lookupsOf(kind, namespace, name))
    // `mapState(['cart'])` may map a whole module's state, which code in other files could then
    // read.
    const state = kind === 'state' && ofMember(references, { is: kind, namespace, keys: [] }, name)
    if (state && !isMemberDefinition(references, path))
      this.addEscape(path, state, 'becomes a member')
  }

  /** A decorator without arguments, as in `@Getter total`, looks up the property's own name. */
  private onDecorator(path: Path<t.Decorator>): void {
    const helper = this.references.of(path.get('expression'))
    if (helper?.is !== 'helper') return
    this.onHelperName(helper.kind, helper.namespace, this.references.keyOf(path.parentPath!), path)
  }

  /** Reports a missing constant in a key such as `[types.ADDD]() {}`, which defines "undefined". */
  private onComputedKey(key: Path): void {
    const { shape, path } = this.references.context
    if (!shape.hasUndefinedKey.has(path)) return
    const missing = this.references.nameOf(key).missing ?? missingAt(this.references, key)
    if (missing) this.uses.push({ is: 'missing constant', form: 'member', code: key.node, missing })
  }

  private onPatternPart(part: Path): void {
    if (part.is('ObjectProperty')) return this.onMember(part, part.parentPath!, part.get('value'))
    const value = this.references.of(part.parentPath!)
    if (!isFollowed(value)) return
    this.references.storePaths.push(part.parentPath!)
    this.addEscape(part, value, 'goes into the rest of a pattern')
  }

  /**
   * Handles a member expression, or a property of a destructuring pattern. `result` receives the
   * member's value: it is the expression itself, or the target of that property.
   */
  private onMember(path: Path, object: Path, result: Path): void {
    const { references } = this
    const outer = references.of(object)
    if (outer?.is === 'pinia') {
      this.uses.push(...useOfPiniaMember(references, outer, path))
      return
    }
    if (isFollowed(outer)) references.storePaths.push(object)
    else this.uses.push(...useOfUnfollowedStore(references, destructuredValueOf(object), path))
    if (!outer || outer.is === 'import') return this.onUnfollowedMember(path, object)
    const name = references.keyOf(path)
    if (String(name.text) in Object.prototype) return

    if (outer.is === 'getters') {
      this.addLookups('member', path, [{ kind: 'getters', namespace: outer.namespace, type: name }])
    } else if (outer.is === 'state') {
      const keys = [...outer.keys, name]
      const lookup: Lookup = { kind: 'state', namespace: outer.namespace, keys }
      // `state.user.name` is one lookup, so the step to the module `user` isn't listed.
      const isStep = goesDeeper(result) && modulesOf(references.context.shape, lookup).length
      if (!isStep) this.addLookups('member', path, [lookup])
    } else if (outer.is === 'tree' && outer.kind && !ofMember(references, outer, name)) {
      const text = name.text && outer.prefix + name.text
      this.addLookups('member', path, [{ kind: outer.kind, type: { ...name, text } }])
    } else if (isFollowed(outer) && /^(store|sender)$/.test(outer.is))
      this.onOtherMember(path, outer, name)
  }

  /** Handles a member of the store, of `commit` or of `dispatch` that isn't a lookup. */
  private onOtherMember(path: Path, value: Reference, name: Name): void {
    const { text } = name
    if (text === undefined) return this.addEscape(path, value, 'is read by a changing key')
    if (ofMember(this.references, value, name) || text === 'bind') return
    const [getter] =
      text === 'watch' && path.key === 'callee' ? path.parentPath!.list('arguments') : []
    if (getter && !getter.isFunction())
      return this.addEscape(path, value, 'is watched by a function that stands elsewhere')
    if (value.is === 'sender' && (text === 'call' || text === 'apply'))
      return this.addEscape(path, value, `is called through ${text}()`)
    const isBuiltIn = value.is === 'store' ? STORE_MEMBERS.test(text) : text in Function.prototype
    if (isBuiltIn || isWrittenOrTested(path)) return
    this.uses.push({
      is: 'foreign member',
      form: 'member',
      code: this.references.spanOf(path),
      value,
      name,
    })
  }

  /** Lists `something.getters.total` as unchecked, since `something` may be the store. */
  private onUnfollowedMember(path: Path, object: Path): void {
    const table = unwrap(object)
    if (!isMember(table) || !/^(getters|rootGetters)$/.test(keyName(table.node) ?? '')) return
    this.addUnfollowed('member', path, table, {
      kind: 'getters',
      type: this.references.keyOf(path),
    })
  }

  private addUnfollowed(form: Form, path: Path, receiver: Path, lookup: Lookup): void {
    const { references } = this
    this.hasNonVuexImport ??= fileHasCode(references.file, NON_VUEX_IMPORT)
    const mayBeStore = !sourcePackageOf(references, receiver) && !this.hasNonVuexImport
    this.uses.push({ is: 'unfollowed', form, code: references.spanOf(path), lookup, mayBeStore })
  }

  private onHelperCall(call: Path, { kind, namespace, list }: HelperCall): void {
    this.references.storePaths.push(call)
    const name = calleeName(call.node as t.CallExpression) ?? ''
    const text = literalText(unwrap(list!).node)
    if (text === undefined || !/^map(State|Getters|Mutations|Actions)$/.test(name))
      return this.onMapped(kind, namespace, list!)
    // `mapState('mail')` has a namespace but no names.
    const code = this.references.spanOf(list!)
    const diagnostic = this.references.file.source.warning('helper-without-names', code, name, text)
    this.uses.push({ is: 'mistake', form: 'helper', code, diagnostic })
  }

  private onCall(call: Path): void {
    const { references } = this
    const helper = helperCall(references, call)
    if (helper?.list) return this.onHelperCall(call, helper)

    const ofPinia = usesInPiniaCall(references, call)
    if (ofPinia) this.uses.push(...ofPinia)
    else this.onPossibleSend(call)
  }

  /** Lists the call if it is a `commit` or a `dispatch`, or is named like one. */
  private onPossibleSend(call: Path): void {
    const { references } = this
    const callee = call.get('callee')
    const sender = references.of(callee)
    if (isFollowed(sender)) references.storePaths.push(callee)
    if (isMember(callee) && references.of(callee.get('object'))?.is === 'pinia') return
    const kind =
      sender?.is === 'sender' ? sender.kind : SENDERS.get(calleeName(call.node as t.CallExpression))
    const [first, second, third] = kind ? call.list('arguments').map(unwrap) : []
    if (!kind || !first || references.forwarded.has(call.node)) return
    const property = first.is('ObjectExpression') ? propertyOf(first, 'type') : undefined
    const type = references.nameOf(property ? propertyValueOf(property) : first)
    // Libraries such as Redux have a `store.dispatch` too, which takes an object.
    const isDoubtful = !isFollowed(sender) && first.is('ObjectExpression')
    if (isDoubtful && !property) return
    if (sender?.is !== 'sender' || isDoubtful)
      return this.addUnfollowed('call', call, callee, { kind, type })

    const root = rootOptionIn(property ? second : third)
    const { namespace } = sender
    const inRoot: Lookup = { kind, type }
    const inModule: Lookup = { kind, namespace, type, or: root === 'maybe' ? [inRoot] : [] }
    this.addLookups('call', call, [root === 'yes' ? inRoot : inModule])
  }
}

/** Tells whether the options of a `commit` or a `dispatch` have `root: true`. */
function rootOptionIn(options: Path | undefined): 'yes' | 'no' | 'maybe' {
  if (!options) return 'no'
  const object = constantOf(options)
  if (!object.is('ObjectExpression')) return 'maybe'
  const root = propertyOf(object, 'root')
  if (!root) return 'no'
  return (propertyValueOf(root).node as t.BooleanLiteral).value === true ? 'yes' : 'maybe'
}

/**
 * Whether `path` is an expression that could be a part of a store and is used as a value. The
 * object of a member expression and the callee of a call aren't used as values.
 */
function isValue(path: Path): boolean {
  if (path.key === 'object' || path.key === 'callee') return false
  if (path.is('Identifier')) return roleOf(path) === 'read'
  return /^(This|New|Await|Logical|(Optional)?(Member|Call))Expression$/.test(path.node.type)
}

/**
 * Returns the expression whose members are read. For a pattern that is its initialiser, and for
 * `storeToRefs(cart)` or `toRefs(cart)` it is `cart`.
 */
function destructuredValueOf(object: Path): Path {
  const { parentPath } = object
  const isPattern =
    object.is('ObjectPattern') && parentPath!.is('VariableDeclarator') && !!parentPath.node.init
  const path = unwrap(isPattern ? parentPath!.get('init') : object)
  const isRefs = path.is('CallExpression') && /^(storeT|t)oRefs$/.test(calleeName(path.node) ?? '')
  return (isRefs && path.list('arguments')[0]) || path
}

/** Whether the code goes on to read a member of the value at `path`. */
function goesDeeper(path: Path): boolean {
  if (path.is('ObjectPattern'))
    return path.node.properties.some(({ type }) => type === 'ObjectProperty')
  const { key, parentPath } = withTypeWrappers(path)
  return key === 'object' && isMember(parentPath!)
}

/**
 * Code that assigns a member, or tests for it as in `store.api?.()`, knows that it may be absent.
 */
function isWrittenOrTested({ key, parent }: Path): boolean {
  if (key === 'left' || key === 'test' || parent.type === 'UnaryExpression') return true
  return 'optional' in parent && !!parent.optional && (key === 'object' || key === 'callee')
}
