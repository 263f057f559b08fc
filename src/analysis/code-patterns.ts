// The pieces of code that the check looks for before it reports a name, such as an assignment that
// adds a member to the store. code-search.ts runs these patterns over files.
//
// A match nearly always keeps the check silent, so a pattern errs on the side of matching.
import { MAY_USE_VUEX } from '../project/store/text-tests'
import type * as t from '../syntax/ast'
import { calleeName, literalText } from '../syntax/babel'
import type { Path } from '../syntax/path'
import { escapeRegExp } from '../syntax/text'
import { isMember } from '../syntax/values'
import { isAssigned, roleOf } from '../syntax/variables'

/** An identifier, `this` or a string literal in an AST. */
export interface CodeWord {
  text: string
  path: Path
}

export interface CodePattern {
  /** Picks the files that are worth parsing. It also matches text in strings and in markup. */
  prefilter: RegExp
  /** Decides whether the AST has the code at this word. */
  isAt(word: CodeWord): boolean
}

export function wordAt(path: Path): CodeWord | undefined {
  if (path.is('ThisExpression')) return { text: 'this', path }
  if (path.is('Identifier') || path.is('JSXIdentifier')) return { text: path.node.name, path }
  const text = literalText(path.node)
  return text === undefined ? undefined : { text, path }
}

/** Returns the identifiers and the `this` expressions at or below `path`, in source order. */
const identifierWordsBelow = (path: Path): CodeWord[] =>
  [path, ...path.descendants()]
    .filter((each) => !each.isLiteral())
    .flatMap((each) => wordAt(each) ?? [])

/** Whether a string is the module request of an import, a re-export or a `require`. */
function isModuleRequest({ key, listKey, parent }: Path): boolean {
  if (key === 'source' || parent.type === 'TSExternalModuleReference') return true
  if (listKey !== 'arguments') return false
  const call = parent as t.CallExpression
  return call.callee.type === 'Import' || calleeName(call) === 'require'
}

/** Whether a word names something. A string does so only as a key or as a module request. */
const isName = ({ path }: CodeWord): boolean =>
  !path.isLiteral() || path.key === 'key' || path.key === 'property' || isModuleRequest(path)

/** Matches the AST nodes that hold types, such as `TSTypeAnnotation` or `TSInterfaceBody`. */
const TYPE_NODE = /Type(Annotation|Alias|Parameter|Reference|Query)|Interface|WithTypeArguments/

/** Types aren't analysed, so a type that mentions the wanted name counts as a match. */
const isInType = ({ path }: CodeWord): boolean =>
  !!path.findParent(({ key, node }) => key === 'typeAnnotation' || TYPE_NODE.test(node.type))

/** Returns `a.b` for its word `b`, and `a.#b` likewise. Any other word is returned as it is. */
function expressionNamedBy(word: CodeWord): Path {
  const path = word.path.parent.type === 'PrivateName' ? word.path.parentPath! : word.path
  return path.key === 'property' ? path.parentPath! : path
}

/** Makes a pattern that passes each name which matches `name` to `test`. */
const onName = (prefilter: string, name: RegExp, test: (path: Path) => boolean): CodePattern => ({
  prefilter: new RegExp(prefilter),
  isAt: (word) =>
    name.test(word.text) && isName(word) && (test(expressionNamedBy(word)) || isInType(word)),
})

const anyOf = (...patterns: CodePattern[]): CodePattern => ({
  prefilter: new RegExp(patterns.map(({ prefilter }) => prefilter.source).join('|')),
  isAt: (word) => patterns.some((pattern) => pattern.isAt(word)),
})

/** Matches `=`, `||=` and `??=`, but not `==`. */
const ASSIGNS = String.raw`\s*[|?]*=[^=]`

/** The object of a member expression, as a prefilter and as a test of its last identifier. */
interface Receiver {
  prefilter: string
  name: RegExp
}

/** Matches the optional cast in `(this as any).timer`. */
const CAST = String.raw`( as \w+\))?`

const ANY_RECEIVER: Receiver = { prefilter: '', name: /(?:)/ }
const THIS_RECEIVER: Receiver = { prefilter: String.raw`\bthis${CAST}`, name: /\bthis$/ }

/** Matches `cartStore`, `useCartStore()`, `state` and `this.$state`. */
const STORE_RECEIVER: Receiver = {
  prefilter: String.raw`([sS]tore\w*(\(\))?|\bstate)${CAST}`,
  name: /[sS]tore|\bstate$/,
}

/** Matches the two receivers above and `_state`, also before `?.`. */
const STORE_OR_THIS_RECEIVER: Receiver = {
  prefilter: String.raw`(\bthis|[sS]tore\w*(\(\))?|\b_?state)${CAST}\??`,
  name: /[sS]tore|\b(this|_?state)$/,
}

const hasReceiver = (path: Path, { name }: Receiver): boolean =>
  isMember(path) && name.test(identifierWordsBelow(path.get('object')).at(-1)?.text ?? '')

/** Matches `receiver.key = …`. */
function memberWrite(receiver: Receiver, key: string): CodePattern {
  const escaped = escapeRegExp(key)
  return onName(
    String.raw`${receiver.prefilter}\.${escaped}${ASSIGNS}`,
    new RegExp(`^${escaped}$`),
    (path) => hasReceiver(path, receiver) && isAssigned(path),
  )
}

/** Matches `receiver.key`, except where it is only written, as in `= 1`, `+= 1` or `++`. */
function memberRead(receiver: Receiver, key: string): CodePattern {
  const escaped = escapeRegExp(key)
  const isOnlyWritten = ({ key: field, parent }: Path): boolean =>
    parent.type === 'AssignmentExpression'
      ? field === 'left' && /^[-+|?]*=$/.test(parent.operator)
      : parent.type === 'UpdateExpression' && !parent.prefix
  return onName(
    String.raw`${receiver.prefilter}\.${escaped}\b(?!\s*([-+|?]*=[^=]|\+\+|--))`,
    new RegExp(String.raw`^${escaped}(?!\w)`),
    (path) => hasReceiver(path, receiver) && !isOnlyWritten(path),
  )
}

/** Matches `object[key] = …` with any key. `object` and `operator` are regular expressions. */
const computedWrite = (object: string, operator: string): CodePattern =>
  onName(
    String.raw`${object}\[[^\]]*\]${operator}`,
    new RegExp(`${object}$`),
    ({ key, parent, parentPath }) =>
      key === 'object' && 'computed' in parent && !!parent.computed && isAssigned(parentPath!),
  )

/**
 * Returns the first argument if `name` is called, or the first parameter if it names a function.
 */
function firstOperandOf(name: Path): Path | undefined {
  const owner = name.parentPath!
  if (name.key === 'callee') return owner.list('arguments')[0]
  return !name.listKey && 'params' in owner.node ? owner.list('params')[0] : undefined
}

/**
 * Matches a call such as `Object.assign(object, …)`, and the definition of a function that has such
 * a name and such a parameter. `setter` is a regular expression for the end of the function's name.
 * `object` is one for an identifier in the argument.
 */
function setterCall(setter: string, object: string): CodePattern {
  const objectName = new RegExp(object)
  return onName(String.raw`${setter}\(\s*${object}`, new RegExp(`${setter}$`), (name) => {
    const operand = firstOperandOf(name)
    return !!operand && identifierWordsBelow(operand).some(({ text }) => objectName.test(text))
  })
}

/** Matches `set`, `$set` and `_set`, but not the end of `reset`. */
const SET_CALL = '(?<![a-z])set'

const isSuperClass = ({ key }: Path): boolean => key === 'superClass'

/** Matches `class extends Vuex.Store`. */
const STORE_SUBCLASS = onName(
  String.raw`\bextends\s+(\w+\.)?Store\b`,
  /^Store\b/,
  (path) => isSuperClass(path) || !!path.findParent(isSuperClass),
)

/** Whether `path` ends the test of a `case` or the first branch of `a ? b : c`. */
function isChosenBranch(path: Path): boolean {
  for (
    let each = path;
    each.parentPath && each.node.end === path.node.end;
    each = each.parentPath
  ) {
    const { key, parent } = each
    if (key === 'consequent' || (key === 'test' && parent.type === 'SwitchCase')) return true
  }
  return false
}

/**
 * Matches `name` wherever it is more than read: as a key, a declaration, a parameter or the target
 * of an assignment. `case 'name':` counts too, because such code may choose a key. A quoted key may
 * be a path that ends in the name, as in `{ 'address.name': 1 }`.
 */
function nameDefinition(name: string, prefilter: string): CodePattern {
  const hasName = new RegExp(String.raw`\b${escapeRegExp(name)}(?!\w)`)
  return {
    prefilter: new RegExp(prefilter),
    isAt(word) {
      if (!hasName.test(word.text)) return false
      const path = expressionNamedBy(word)
      // A string with a space in it is prose.
      if (!isName(word)) return !/\s/.test(word.text) && (isChosenBranch(path) || isInType(word))
      if (path.key === 'key' || isChosenBranch(path) || isInType(word)) return true
      return isMember(path) ? isAssigned(path) : !path.isLiteral() && roleOf(path) !== 'read'
    },
  }
}

/**
 * The patterns that are searched for in all of a project's files. A search is a tracked question,
 * whose arguments must be data, so it names its pattern by a key of this table.
 */
const PROJECT_PATTERNS = {
  /** Code that may add the member `key` to the Vuex store or to an action's context. */
  addsVuexMember: (key: string) =>
    anyOf(
      memberWrite(ANY_RECEIVER, key),
      setterCall(
        String.raw`(assign|definePropert\w+|${SET_CALL})`,
        String.raw`[\w$.]*([sS]tore|context|Store\.prototype)\b`,
      ),
      computedWrite('[sS]tore', String.raw`\s*=[^=]`),
      STORE_SUBCLASS,
    ),

  /** Code that may add `key` to the object of constants that is called `object`. */
  addsConstant: (key: string, object: string) =>
    anyOf(
      memberWrite(ANY_RECEIVER, key),
      computedWrite(String.raw`\b${escapeRegExp(object)}`, ASSIGNS),
      setterCall(`(assign|${SET_CALL}|defineProperty)`, String.raw`${escapeRegExp(object)}\b`),
    ),

  /** Code that may define the global `name`: a declaration, or a key in a bundler's `define`. */
  definesGlobal: (name: string) =>
    nameDefinition(name, String.raw`\b(const|var|let)\s+${name}\b|\b${name}['"]?\s*:`),

  /** Code that gives any object or type the key `key`, as in `key: 1`, `key?: T` or `a.key = 1`. */
  definesKey: (key: string) =>
    nameDefinition(key, String.raw`\b${escapeRegExp(key)}['"]?\??\s*(:|=[^=])`),

  readsPiniaMember: (key: string) => memberRead(STORE_OR_THIS_RECEIVER, key),
  writesPiniaMember: (key: string) => memberWrite(STORE_RECEIVER, key),
  writesThisMember: (key: string) => memberWrite(THIS_RECEIVER, key),
}

type ProjectPatterns = typeof PROJECT_PATTERNS

/** A key of `PROJECT_PATTERNS` and its arguments, such as `['definesKey', 'city']`. */
export type CodeQuery = {
  [Key in keyof ProjectPatterns]: [Key, ...Parameters<ProjectPatterns[Key]>]
}[keyof ProjectPatterns]

export function patternFor([key, ...names]: CodeQuery): CodePattern {
  const create: (...names: string[]) => CodePattern = PROJECT_PATTERNS[key]
  return create(...names)
}

// The patterns below are matched against one file at a time.

/** Matches `this.key = …`, but not a write through a cast. */
export const fieldWrite = (key: string): CodePattern => ({
  ...memberWrite(THIS_RECEIVER, key),
  prefilter: new RegExp(String.raw`\bthis\.${escapeRegExp(key)}\s*=[^=]`),
})

/** Matches an identifier, a key or a module request that `name` matches. */
export const mentionOf = (name: RegExp, prefilter: RegExp = name): CodePattern => ({
  prefilter,
  isAt: (word) => name.test(word.text) && isName(word),
})

/** Matches `$store`, or an import of Vuex. */
export const VUEX_MENTION = mentionOf(/^vuex$|\$store\b/, MAY_USE_VUEX)

/** Matches `vi.mock()`, `mockStore`, `createTestingPinia` or an import from `./mocks`. */
export const MOCK_MENTION = mentionOf(/\bmock|createTestingPinia/i)

/** Matches a call such as `createStore(…)`, or a `$store` that is supplied, as in `{ $store }`. */
export const STORE_CREATION = anyOf(
  onName(String.raw`Store\w*\s*\(`, /Store/, ({ key }) => /^(callee|id|key)$/.test(String(key))),
  onName(String.raw`\$store\s*[:,}]`, /\$store$/, ({ key }) => key !== 'object'),
)

const NON_VUEX_PACKAGES = String.raw`(fs|child_process|express|koa|redux|@reduxjs\/\w+)`
const NON_VUEX_REQUEST = new RegExp(`^(node:|${NON_VUEX_PACKAGES}($|/))`)

/** Matches an import which shows that a file runs on Node, or uses another library's store. */
export const NON_VUEX_IMPORT: CodePattern = {
  prefilter: new RegExp(String.raw`\b(from|require\()\s*['"](node:|${NON_VUEX_PACKAGES}['"/])`),
  isAt: ({ text, path }) =>
    NON_VUEX_REQUEST.test(text) && path.isLiteral() && isModuleRequest(path),
}
