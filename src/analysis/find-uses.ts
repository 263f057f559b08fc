// Finds each use of the store that is written by hand.
import type * as t from '../syntax/ast'
import type { TypeKind } from '../project/store/types'
import { calleeName, keyName, literalText, unwrap, withTypeWrappers } from '../syntax/babel'
import { constantOf, isMember, propertyOf, propertyValueOf } from '../syntax/values'
import type { Path } from '../syntax/path'
import { roleOf } from '../syntax/variables'
import type { Form, Use } from './use'
import { escapeOf, escapeThroughModule, isMemberDefinition } from './escapes'
import { helperCall, sourcePackageOf } from './follow/calls'
import type { HelperCall } from './follow/calls'
import { inBlocks, inString } from './follow/embedded'
import { modulesOf, ofMember } from './follow/members'
import { importedNames, missingAt } from './follow/names'
import { isFollowed, nestedReferencesOf } from './follow/reference'
import type { HelperKind, Reference } from './follow/reference'
import type { References } from './follow/references'
import { lookupsOf } from './helpers'
import type { Lookup, Name, Namespace } from './lookup'
import { duplicatesIn, useOfPiniaMember, useOfUnfollowedStore, usesInPiniaCall } from './pinia-uses'

const SENDERS = new Map<string | undefined, TypeKind>([
  ['commit', 'mutations'],
  ['dispatch', 'actions'],
])

/** What the store has beside the members that are followed, and what a function has. */
const STORE_MEMBERS =
  /^([$_].*|strict|install|watch|subscribe(Action)?|replaceState|hotUpdate|(un)?registerModule|hasModule|then)$/

/** A file that runs on a server or in a script, or has a store of another library. */
const HAS_NO_VUEX =
  /\b(from|require\()\s*['"](node:|(fs|child_process|express|koa|redux|@reduxjs\/\w+)['"/])/

export class UseFinder {
  readonly uses: Use[] = []

  constructor(private readonly references: References) {}

  visitFile(): Use[] {
    this.visit(this.references.file.script.path)
    for (const program of inBlocks(this.references)) this.visit(program)
    return [...this.uses, ...duplicatesIn(this.references)]
  }

  /** A list that a map helper takes, or one of its entries. */
  onMapped(kind: HelperKind, namespace: Namespace | undefined, given: Path): void {
    const path = constantOf(given.is('SpreadElement') ? given.get('argument') : given)
    // A function that stands elsewhere isn't known to get the store, and so may ask for any name.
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
      if (node.type === 'StringLiteral' || node.type === 'TemplateLiteral')
        for (const inner of inString(this.references, path)) this.visit(inner)
      else if (isMember(path)) this.onMember(path, path.get('object'), path)
      else if (path.parent.type === 'ObjectPattern') this.onPatternPart(path)
      else if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression')
        this.onCall(path)
      else if (node.type === 'JSXIdentifier' && roleOf(path)) this.references.storePaths.push(path)
      else if (path.is('Decorator')) this.onDecorator(path)
      else if (node.type === 'Import' || node.type.startsWith('Export')) this.onModuleLink(path)
      if ('computed' in node && node.computed && path.parent.type === 'ObjectExpression')
        this.onComputedKey(path.get('key'))
      if (isValue(path)) this.onValue(path)
      // Before its body is seen, so that an alias's own call is known as one.
      else if (path.isFunction()) this.references.of(path)
    })
  }

  private add(form: Form, path: Path, lookups: Lookup[]): void {
    const code = this.references.spanOf(path)
    for (const lookup of lookups) this.uses.push({ is: 'lookup', form, code, path, lookup })
  }

  private escape(path: Path, value: Reference, how: string, toPackage?: string): void {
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
    if (escape) this.escape(path, value, escape.how, escape.toPackage)
  }

  private onModuleLink(path: Path): void {
    const escape = escapeThroughModule(this.references, path)
    if (escape) this.escape(path, escape.value, escape.how)
  }

  private onHelperName(
    kind: HelperKind,
    namespace: Namespace | undefined,
    name: Name,
    path: Path,
  ): void {
    const { references } = this
    this.add('helper', path, lookupsOf(kind, namespace, name))
    const state = kind === 'state' && ofMember(references, { is: kind, namespace, keys: [] }, name)
    if (state && !isMemberDefinition(references, path)) this.escape(path, state, 'becomes a member')
  }

  /** A decorator, as in `@Getter total`, takes the property's own name. */
  private onDecorator(path: Path<t.Decorator>): void {
    const helper = this.references.of(path.get('expression'))
    if (helper?.is !== 'helper') return
    this.onHelperName(helper.kind, helper.namespace, this.references.keyOf(path.parentPath!), path)
  }

  /** In a file of the store, `[types.ADDD]() {}` would define the name "undefined". */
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
    this.escape(part, value, 'goes into the rest of a pattern')
  }

  /** `result` is what holds the member: the expression itself, or a pattern's target. */
  private onMember(path: Path, object: Path, result: Path): void {
    const { references } = this
    const outer = references.of(object)
    if (outer?.is === 'pinia')
      return void this.uses.push(...useOfPiniaMember(references, outer, path))
    if (isFollowed(outer)) references.storePaths.push(object)
    else this.uses.push(...useOfUnfollowedStore(references, destructuredValueOf(object), path))
    if (!outer || outer.is === 'import') return this.onUnfollowedMember(path, object)
    const name = references.keyOf(path)
    if (String(name.text) in Object.prototype) return

    if (outer.is === 'getters') {
      this.add('member', path, [{ kind: 'getters', namespace: outer.namespace, type: name }])
    } else if (outer.is === 'state') {
      const lookup: Lookup = {
        kind: 'state',
        namespace: outer.namespace,
        keys: [...outer.keys, name],
      }
      // One lookup stands for all of `state.user.name`.
      const isOnTheWay = goesDeeper(result) && modulesOf(references.context.shape, lookup).length
      if (!isOnTheWay) this.add('member', path, [lookup])
    } else if (outer.is === 'tree' && outer.kind && !ofMember(references, outer, name)) {
      const text = name.text && outer.prefix + name.text
      this.add('member', path, [{ kind: outer.kind, type: { ...name, text } }])
    } else if (isFollowed(outer) && /^(store|sender)$/.test(outer.is))
      this.onOtherMember(path, outer, name)
  }

  /** A member of the store or of its `commit` that isn't followed. */
  private onOtherMember(path: Path, value: Reference, name: Name): void {
    const { text } = name
    if (ofMember(this.references, value, name) || text === 'bind') return
    const [getter] =
      text === 'watch' && path.key === 'callee' ? path.parentPath!.list('arguments') : []
    if (getter && !getter.isFunction())
      return this.escape(path, value, 'is watched by a function that stands elsewhere')
    const isCall = value.is === 'sender' && (text === 'call' || text === 'apply')
    if (text === undefined || isCall)
      return this.escape(
        path,
        value,
        isCall ? `is called through ${text}()` : 'is read by a changing key',
      )
    const isVuexs = value.is === 'store' ? STORE_MEMBERS.test(text) : text in Function.prototype
    if (isVuexs || isWrittenOrTested(path)) return
    this.uses.push({
      is: 'foreign member',
      form: 'member',
      code: this.references.spanOf(path),
      value,
      name,
    })
  }

  private onUnfollowedMember(path: Path, object: Path): void {
    const table = unwrap(object)
    if (!isMember(table) || !/^(getters|rootGetters)$/.test(keyName(table.node) ?? '')) return
    this.unfollowed('member', path, table, { kind: 'getters', type: this.references.keyOf(path) })
  }

  private unfollowed(form: Form, path: Path, receiver: Path, lookup: Lookup): void {
    const { references } = this
    const mayBeStore =
      !sourcePackageOf(references, receiver) && !HAS_NO_VUEX.test(references.file.source.text)
    this.uses.push({ is: 'unfollowed', form, code: references.spanOf(path), lookup, mayBeStore })
  }

  private onHelperCall(call: Path, { kind, namespace, list }: HelperCall): void {
    this.references.storePaths.push(call)
    const name = calleeName(call.node as t.CallExpression) ?? ''
    const text = literalText(unwrap(list!).node)
    if (text === undefined || !/^map(State|Getters|Mutations|Actions)$/.test(name))
      return this.onMapped(kind, namespace, list!)
    const code = this.references.spanOf(list!)
    const diagnostic = this.references.file.source.warning('helper-without-names', code, name, text)
    this.uses.push({ is: 'mistake', form: 'helper', code, diagnostic })
  }

  private onCall(call: Path): void {
    const { references } = this
    const helper = helperCall(references, call)
    if (helper?.list) return this.onHelperCall(call, helper)

    const ofPinia = usesInPiniaCall(references, call)
    if (ofPinia) return void this.uses.push(...ofPinia)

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
    // Other libraries have a `store.dispatch` too, which takes objects.
    const isDoubtful = !isFollowed(sender) && first.is('ObjectExpression')
    if (isDoubtful && !property) return
    if (sender?.is !== 'sender' || isDoubtful)
      return this.unfollowed('call', call, callee, { kind, type })

    const options = property ? second : third
    const written = options && constantOf(options)
    const root = written?.is('ObjectExpression') ? propertyOf(written, 'root') : undefined
    const isRoot = root && (propertyValueOf(root).node as t.BooleanLiteral).value === true
    const mayBeRoot = root || (written && !written.is('ObjectExpression'))
    const { namespace } = sender
    this.add('call', call, [
      isRoot ? { kind, type } : { kind, namespace, type, or: mayBeRoot ? [{ kind, type }] : [] },
    ])
  }
}

/** Whether it is an expression that may be a part of the store, and does more than lead to a member. */
function isValue(path: Path): boolean {
  if (path.key === 'object' || path.key === 'callee') return false
  if (path.is('Identifier')) return roleOf(path) === 'read'
  return /^(This|New|Await|Logical|(Optional)?(Member|Call))Expression$/.test(path.node.type)
}

/** What a pattern takes apart, through a `storeToRefs` around it. */
function destructuredValueOf(object: Path): Path {
  const { parentPath } = object
  const isPattern =
    object.is('ObjectPattern') && parentPath!.is('VariableDeclarator') && !!parentPath.node.init
  const path = unwrap(isPattern ? parentPath!.get('init') : object)
  const isRefs = path.is('CallExpression') && /^(storeT|t)oRefs$/.test(calleeName(path.node) ?? '')
  return (isRefs && path.list('arguments')[0]) || path
}

function goesDeeper(path: Path): boolean {
  if (path.is('ObjectPattern'))
    return path.node.properties.some(({ type }) => type === 'ObjectProperty')
  const { key, parentPath } = withTypeWrappers(path)
  return key === 'object' && isMember(parentPath!)
}

/** Code that asks whether a member is there knows that it may not be. */
function isWrittenOrTested({ key, parent }: Path): boolean {
  if (key === 'left' || key === 'test' || parent.type === 'UnaryExpression') return true
  return 'optional' in parent && !!parent.optional && (key === 'object' || key === 'callee')
}
