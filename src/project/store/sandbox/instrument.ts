// Rewrites a project file so that it can run in the sandbox. The text is edited in place, because
// Babel's transforms take several times as long to load and run.
import type * as Sucrase from 'sucrase'
import { lazy } from '../../../lazy'
import type * as t from '../../../syntax/ast'
import { keyName } from '../../../syntax/babel'
import { Editor } from '../../../syntax/editor'
import type { ParsedFile } from '../../../syntax/file'
import { Path } from '../../../syntax/path'
import { describeModules } from '../adapters/class-libraries'
import { lineAndColumnOf, replaceInLine, throughHook } from './edits'
import { HOOKS, REGISTERS } from './hook-types'
import type { KeyPlace } from './hook-types'
import { removeModuleSyntax } from './module-syntax'
import type { Imports } from './module-syntax'
import { positionMarkOf } from './places'

const sucrase = lazy<typeof Sucrase>('sucrase')

export interface Instrumented {
  /** The body of a CommonJS module, with the line numbers of the original. */
  code: string
  imports: Imports
  hasTopLevelAwait: boolean
}

const COMPARES = /^([=!]==?|[<>]=?|in|instanceof)$/
/**
 * Skips the whitespace, closing parentheses and comments between a left operand and its operator.
 */
const BEFORE_OPERATOR = /(?:[\s)]|\/\*[^]*?\*\/|\/\/.*)*/y
/** Matches the AST node types that aren't instrumented: TypeScript's declarations, and imports. */
const HOLDS_NO_CODE = /^(TS(Type(?!Assertion)|Interface|Enum|Module|Declare)|Import(Decl|Attr))/

/**
 * Instruments a file. With a `fileNumber`, the code also records where its object keys and
 * functions are defined.
 */
export function instrument({ source, script }: ParsedFile, fileNumber?: number): Instrumented {
  const program = script.module!
  const editor = new Editor(source)
  const imports = removeModuleSyntax(program, editor)
  let hasTopLevelAwait = false
  describeModules(program, editor)

  new Path(program).walk((path) => {
    const { node } = path
    if (HOLDS_NO_CODE.test(node.type) || replaceWhole(node, editor)) return false
    hasTopLevelAwait ||= node.type === 'AwaitExpression' && !path.functionParent
    watchUnknowns(node, editor)
    if (fileNumber !== undefined) notePlaces(path, editor, fileNumber)
  })

  const code = editor.apply().toString()
  return {
    code: /ts/.test(script.moduleRange!.lang) ? withoutTypes(code) : code,
    imports,
    hasTopLevelAwait,
  }
}

const withoutTypes = (code: string): string =>
  sucrase().transform(code, { transforms: ['typescript'], disableESTransforms: true }).code

/** Replaces syntax that can't run in the sandbox. Returns whether `node` was replaced. */
function replaceWhole(node: t.Node, editor: Editor): boolean {
  if (/^JSX(Element|Fragment)$/.test(node.type)) replaceInLine(editor, node, `${HOOKS}.unknown()`)
  // Decorators are third-party code, which isn't run. `describeModules` has handled the known ones.
  else if (/^(Decorator|InterpreterDirective)$/.test(node.type)) replaceInLine(editor, node, '')
  else if (node.type === 'Import') replaceInLine(editor, node, `${HOOKS}.import`)
  else if (node.type === 'MetaProperty' && node.meta.name === 'import')
    replaceInLine(editor, node, `${HOOKS}.meta`)
  else return false
  return true
}

/**
 * Sends conditions, comparisons and registrations through hooks, and turns `using` into `const`.
 */
function watchUnknowns(node: t.Node, editor: Editor): void {
  const operator = (start: number, sign: string, text: string): void =>
    replaceInLine(editor, { start, end: start + sign.length }, text)
  switch (node.type) {
    case 'VariableDeclaration': {
      // Node 20 and 22 can't parse `using`, and nothing in the sandbox needs to be disposed of.
      const keywords = { start: node.start, end: node.declarations[0].start }
      return node.kind.endsWith('using') ? replaceInLine(editor, keywords, 'const ') : undefined
    }
    case 'IfStatement':
    case 'ConditionalExpression':
      return throughHook(editor, 'test', node.test)
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
      return node.test ? throughHook(editor, 'loop', node.test) : undefined
    case 'UnaryExpression':
      if (node.operator !== '!' && node.operator !== 'typeof') return
      operator(node.start, node.operator, '')
      return throughHook(editor, 'unary', node, `(a) => ${node.operator} a`)
    case 'BinaryExpression':
      if (!COMPARES.test(node.operator) || node.left.type === 'PrivateName') return
      // `x === y` becomes `__asr.binary((x), (y), (a, b) => a === b)`.
      BEFORE_OPERATOR.lastIndex = node.left.end
      BEFORE_OPERATOR.test(editor.source.text)
      operator(BEFORE_OPERATOR.lastIndex, node.operator, '), (')
      return throughHook(editor, 'binary', node, `(a, b) => a ${node.operator} b`)
    case 'CallExpression':
    case 'OptionalCallExpression': {
      const [first] = node.arguments
      if (first && first.type !== 'SpreadElement' && REGISTERS.test(keyName(node.callee) ?? ''))
        throughHook(editor, 'registering', first, node.start)
    }
  }
}

/**
 * Adds a position comment to each function, and sends each object literal through the `keys` hook.
 */
function notePlaces(path: Path, editor: Editor, fileNumber: number): void {
  const { node } = path
  if (path.isFunction()) {
    const mark = positionMarkOf(fileNumber, node.start, ...lineAndColumnOf(editor, node))
    editor.wrap(path.node.body, `/*${mark}*/`, '')
  } else if (node.type === 'ObjectExpression') {
    const places = node.properties.flatMap((property): KeyPlace[] => {
      if (property.type === 'SpreadElement') return []
      const [name, place] = [keyName(property), lineAndColumnOf(editor, property)]
      if (name === undefined) throughHook(editor, 'computed', property.key, ...place)
      return [[name ?? null, ...place]]
    })
    if (places.length) throughHook(editor, 'keys', node, JSON.stringify(places))
  }
}
