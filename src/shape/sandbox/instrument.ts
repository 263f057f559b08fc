import type * as Babel from '@babel/core'
import type * as t from '@babel/types'
import { parseFile } from '../../syntax/file'
import type { Source } from '../../diagnostics/source'
import { lazy } from '../../lazy'

const { transformFromAstSync, types } = lazy<typeof Babel>('@babel/core')()
const typescriptPlugin = lazy<Babel.PluginTarget>('@babel/plugin-transform-typescript')
const commonJsPlugin = lazy<Babel.PluginTarget>('@babel/plugin-transform-modules-commonjs')

/** The name under which instrumented code finds its `Hooks`. */
export const HOOKS = '__asr'

export interface Hooks {
  /** Decides a branch that may depend on something unknown. */
  test(value: unknown): unknown
  /** Ends a loop whose condition is unknown. */
  loop(value: unknown): unknown
  /** Keeps unknown what an operator would turn into a plain answer. */
  unary(value: unknown, operate: (value: unknown) => unknown): unknown
  binary(
    left: unknown,
    right: unknown,
    operate: (left: unknown, right: unknown) => unknown,
  ): unknown
  registering(offset: number): void
  unknown(): unknown
  import(request: string): Promise<unknown>
  meta: object
}

export interface Instrumented {
  /** The body of a CommonJS module, with its lines where they were. */
  code: string
  globals: string[]
  hasTopLevelAwait: boolean
}

const hook = (name: keyof Hooks): t.MemberExpression =>
  types.memberExpression(types.identifier(HOOKS), types.identifier(name))
const callHook = (name: keyof Hooks, ...args: t.Expression[]): t.CallExpression =>
  types.callExpression(hook(name), args)
const [left, right] = ['a', 'b'].map((name) => () => types.identifier(name))

export function instrument(source: Source, lang: string): Instrumented {
  const program = parseFile(source, lang).script.module!
  let globals: string[] = []
  let hasTopLevelAwait = false
  // Babel's own helpers, and ours, have no place in the file.
  const isWritten = (node: t.Node): boolean => node.start != null

  const visitor: Babel.Visitor = {
    Program(path) {
      globals = Object.keys((path.scope as unknown as { globals: object }).globals)
    },
    'IfStatement|ConditionalExpression'(path: Babel.NodePath<t.IfStatement>) {
      if (isWritten(path.node.test)) path.node.test = callHook('test', path.node.test)
    },
    'While|ForStatement'(path: Babel.NodePath<t.ForStatement>) {
      if (path.node.test && isWritten(path.node.test))
        path.node.test = callHook('loop', path.node.test)
    },
    UnaryExpression(path) {
      const { operator, argument } = path.node
      if (!isWritten(path.node) || (operator !== '!' && operator !== 'typeof')) return
      path.replaceWith(
        callHook(
          'unary',
          argument,
          types.arrowFunctionExpression([left()], types.unaryExpression(operator, left())),
        ),
      )
    },
    BinaryExpression(path) {
      const { node } = path
      if (
        !isWritten(node) ||
        !/^([=!]==?|[<>]=?|in|instanceof)$/.test(node.operator) ||
        !types.isExpression(node.left)
      )
        return
      const operate = types.arrowFunctionExpression(
        [left(), right()],
        types.binaryExpression(node.operator, left(), right()),
      )
      path.replaceWith(callHook('binary', node.left, node.right, operate))
    },
    'CallExpression|OptionalCallExpression'(path: Babel.NodePath<t.CallExpression>) {
      const { callee, arguments: args } = path.node
      if (callee.type === 'Import') path.node.callee = hook('import')
      const isRegistration =
        'property' in callee && types.isIdentifier(callee.property, { name: 'registerModule' })
      if (isRegistration && types.isExpression(args[0]) && isWritten(args[0])) {
        args[0] = types.sequenceExpression([
          callHook('registering', types.numericLiteral(path.node.start!)),
          args[0],
        ])
      }
    },
    MetaProperty(path) {
      if (path.node.meta.name === 'import') path.replaceWith(hook('meta'))
    },
    AwaitExpression(path) {
      hasTopLevelAwait ||= !path.getFunctionParent()
    },
    'JSXElement|JSXFragment'(path: Babel.NodePath) {
      path.replaceWith(callHook('unknown'))
    },
    // Decorators are third-party code, and a class is an unknown module with or without them.
    Decorator(path) {
      path.remove()
    },
  } as Babel.Visitor

  const typescript = /ts/.test(lang) ? [[typescriptPlugin(), { allowDeclareFields: true }]] : []
  // Lazy, so a file that only the actions use is never read.
  const commonJs = [commonJsPlugin(), { lazy: () => true }]
  const { code } = transformFromAstSync(types.file(program), source.text, {
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    cloneInputAst: false,
    retainLines: true,
    highlightCode: false,
    compact: false,
    plugins: [...typescript, { visitor }, commonJs] as Babel.PluginItem[],
  })!
  return { code: code!.replace(/^#!.*/, ''), globals, hasTopLevelAwait }
}
