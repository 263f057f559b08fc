// Rewrites a file's text in place, as Babel's transforms take several times as long to load and run.
import type * as t from '@babel/types'
import type * as Sucrase from 'sucrase'
import { lazy } from '../../lazy'
import { keyName } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import { Path } from '../../syntax/path'
import { describeModules } from '../adapters/class-libraries'
import { Edits } from './edits'
import { HOOKS, REGISTERS } from './hook-types'
import type { KeyPlace } from './hook-types'
import { removeModuleSyntax } from './module-syntax'
import type { Imports } from './module-syntax'
import { markOf } from './places'

const sucrase = lazy<typeof Sucrase>('sucrase')

export interface Instrumented {
  /** The body of a CommonJS module, with its lines where they were. */
  code: string
  imports: Imports
  hasTopLevelAwait: boolean
}

const COMPARES = /^([=!]==?|[<>]=?|in|instanceof)$/
const BEFORE_OPERATOR = /(?:[\s)]|\/\*[^]*?\*\/|\/\/.*)*/y
const HOLDS_NO_CODE = /^(TS(Type(?!Assertion)|Interface|Enum|Module|Declare)|Import(Decl|Attr))/

/** With `fileNumber`, the code also tells where its keys and functions are written. */
export function instrument({ source, script }: ParsedFile, fileNumber?: number): Instrumented {
  const program = script.module!
  const edits = new Edits(source)
  const imports = removeModuleSyntax(program, edits)
  let hasTopLevelAwait = false

  new Path(program).walk((path) => {
    const { node } = path
    if (HOLDS_NO_CODE.test(node.type) || replaceWhole(node, edits)) return false
    hasTopLevelAwait ||= node.type === 'AwaitExpression' && !path.functionParent
    watchUnknowns(node, edits)
    if (fileNumber !== undefined) notePlaces(path, edits, fileNumber)
  })
  describeModules(program, edits)

  const code = edits.toString()
  return {
    code: /ts/.test(script.moduleRange!.lang) ? withoutTypes(code) : code,
    imports,
    hasTopLevelAwait,
  }
}

const withoutTypes = (code: string): string =>
  sucrase().transform(code, { transforms: ['typescript'], disableESTransforms: true }).code

function replaceWhole(node: t.Node, edits: Edits): boolean {
  if (/^JSX(Element|Fragment)$/.test(node.type)) edits.replace(node, `${HOOKS}.unknown()`)
  // Other decorators are third-party code, and a class is an unknown module with or without them.
  else if (/^(Decorator|InterpreterDirective)$/.test(node.type)) edits.replace(node, '')
  else if (node.type === 'Import') edits.replace(node, `${HOOKS}.import`)
  else if (node.type === 'MetaProperty' && node.meta.name === 'import')
    edits.replace(node, `${HOOKS}.meta`)
  else return false
  return true
}

function watchUnknowns(node: t.Node, edits: Edits): void {
  const operator = (start: number, sign: string, text: string): void =>
    edits.replace({ start, end: start + sign.length }, text)
  switch (node.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return edits.throughHook('test', node.test)
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
      return node.test ? edits.throughHook('loop', node.test) : undefined
    case 'UnaryExpression':
      if (node.operator !== '!' && node.operator !== 'typeof') return
      operator(node.start!, node.operator, '')
      return edits.throughHook('unary', node, `(a) => ${node.operator} a`)
    case 'BinaryExpression':
      if (!COMPARES.test(node.operator) || node.left.type === 'PrivateName') return
      BEFORE_OPERATOR.lastIndex = node.left.end!
      BEFORE_OPERATOR.test(edits.source.text)
      operator(BEFORE_OPERATOR.lastIndex, node.operator, '), (')
      return edits.throughHook('binary', node, `(a, b) => a ${node.operator} b`)
    case 'CallExpression':
    case 'OptionalCallExpression': {
      const [first] = node.arguments
      if (first && first.type !== 'SpreadElement' && REGISTERS.test(keyName(node.callee) ?? ''))
        edits.throughHook('registering', first, node.start!)
    }
  }
}

function notePlaces(path: Path, edits: Edits, fileNumber: number): void {
  const { node } = path
  if (path.isFunction()) {
    const mark = markOf(fileNumber, node.start!, ...edits.placeOf(node))
    edits.wrap(path.node.body, `/*${mark}*/`, '')
  } else if (node.type === 'ObjectExpression') {
    const places = node.properties.flatMap((property): KeyPlace[] => {
      if (property.type === 'SpreadElement') return []
      const [name, place] = [keyName(property), edits.placeOf(property)]
      if (name === undefined) edits.throughHook('computed', property.key, ...place)
      return [[name ?? null, ...place]]
    })
    if (places.length) edits.throughHook('keys', node, JSON.stringify(places))
  }
}
