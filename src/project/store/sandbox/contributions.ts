// Finds and runs the calls of `registerModule`, `hotUpdate` and `replaceState` that loading the
// store didn't reach, such as those in a component's hook.
import type * as t from '../../../syntax/ast'
import { calleeName } from '../../../syntax/babel'
import type { ParsedFile } from '../../../syntax/file'
import type { Path } from '../../../syntax/path'
import type { Variable } from '../../../syntax/scope'
import { variableOf } from '../../../syntax/values'
import { isLoop, roleOf } from '../../../syntax/variables'
import { REGISTERS } from './hook-types'
import type { Realm } from './realm'
import type { RecordedStore } from './recorded-store'
import { UNSEEN_ORIGIN } from './stand-in'

/**
 * Runs each registration in `file` that hasn't run yet, cut out of its surroundings. It is tried
 * with its enclosing loops first, and then alone.
 */
export function runRegistrations(file: ParsedFile, store: RecordedStore, realm: Realm): void {
  const { source, script } = file
  const { lang } = script.setupRange ?? script.moduleRange ?? { lang: 'js' }
  const unseen = (): never => realm.unknown(UNSEEN_ORIGIN)

  function run(fragment: Path, call: Path<t.CallExpression>): void {
    try {
      const exports = realm.evaluate(isolate(file, fragment, call), source.file, lang)
      ;(exports as { default(...args: unknown[]): void }).default.call(
        unseen(),
        store.facade,
        unseen,
      )
    } catch {
      // If a `registerModule` call fails to register anything, an unknown module is added below.
    }
  }

  script.path.walk((path) => {
    if (!isRegistration(path, source.slice.bind(source))) return
    if (realm.registrations.has(`${source.file}:${path.node.start}`)) return
    const before = store.registrations
    const isModule = calleeName(path.node) === 'registerModule'
    for (const fragment of new Set([outermostLoop(path), path])) {
      if (store.registrations === before || !isModule) run(fragment, path)
    }
    if (isModule && store.registrations === before) store.register(unseen(), unseen())
  })
}

function isRegistration(
  path: Path,
  textOf: (node: t.Node) => string,
): path is Path<t.CallExpression> {
  if (!path.is('CallExpression') && !path.is('OptionalCallExpression')) return false
  const { callee, arguments: args } = path.node
  const name = calleeName(path.node) ?? ''
  if (!REGISTERS.test(name)) return false
  // Other libraries, and the app's own classes, have methods of these names too.
  if (name === 'registerModule') return args.length > 1 || args[0]?.type === 'SpreadElement'
  // A call inside `module.hot.accept` only reloads what the store already has.
  const isHot = path.findParent(
    (parent) => parent.is('CallExpression') && calleeName(parent.node) === 'accept',
  )
  return !isHot && /store/i.test(textOf(callee))
}

/**
 * Returns the outermost loop or `forEach`-like call around `call` in its function, or else `call`.
 */
function outermostLoop(call: Path): Path {
  let fragment = call
  for (let path = call.parentPath; path; path = path.parentPath) {
    const isCallback =
      path.listKey === 'arguments' &&
      /^(forEach|each|map|forOwn)$/.test(calleeName(path.parent as t.CallExpression) ?? '')
    if (path.isFunction() && !isCallback) break
    if (isLoop(path.node)) fragment = path
    else if (path.isFunction()) fragment = path.parentPath!
  }
  return fragment
}

/**
 * Finds the outer variables that `fragment` reads, directly or indirectly. The declarations in
 * `needed` can be copied along. The names in `missing`, such as parameters, have no static value.
 */
function dependenciesOfFragment(
  fragment: Path,
  call: Path<t.CallExpression>,
): { needed: Set<Variable>; missing: Set<string> } {
  const needed = new Set<Variable>()
  const missing = new Set<string>()
  function collect(path: Path): void {
    path.walk((identifier) => {
      const variable = variableOf(identifier)
      if (!variable || needed.has(variable) || roleOf(identifier) !== 'read') return
      const { declaration, isImport, isConstant, name } = variable
      if (declaration.isInside(path) || identifier.isInside(call.get('callee'))) return
      const { node, parentPath } = declaration
      const isInitialized =
        node.type === 'VariableDeclarator' && node.init && !isLoop(parentPath!.parent)
      const canCopy = isImport || isInitialized || /^(Function|TSEnum)Declaration$/.test(node.type)
      if (canCopy && isConstant) {
        needed.add(variable)
        if (!isImport) collect(declaration)
      } else {
        missing.add(name)
      }
    })
  }
  collect(fragment)
  return { needed, missing }
}

/**
 * Generates a module whose default export runs `fragment`, with `call` redirected to the recorded
 * store. Variables whose declarations can't be copied become stand-ins.
 */
function isolate({ source }: ParsedFile, fragment: Path, call: Path<t.CallExpression>): string {
  const { needed, missing } = dependenciesOfFragment(fragment, call)
  const imports = new Set<string>()
  const declarations = new Set<string>()
  for (const { isImport, declaration: path, name } of [...needed].sort(
    (a, b) => a.id.node.start - b.id.node.start,
  )) {
    missing.delete(name)
    if (isImport) imports.add(source.slice(path.parent))
    else
      declarations.add(`${path.is('VariableDeclarator') ? 'const ' : ''}${source.slice(path.node)}`)
  }
  const { callee } = call.node
  const code =
    source.text.slice(fragment.node.start, callee.start) +
    `__store.${calleeName(call.node)}` +
    source.text.slice(callee.end, fragment.node.end)
  return `${[...imports].join('\n')}
export default function (__store, __unseen) {
${[...missing].map((name) => `let ${name} = __unseen();`).join('')}
{ ${[...declarations].join(';\n')};\n${code} } }`
}
