// What files outside the store add to it through its own methods.
import type * as t from '../../../syntax/ast'
import { calleeName } from '../../../syntax/babel'
import { variableOf } from '../../../syntax/values'
import type { ParsedFile } from '../../../syntax/file'
import { isLoop, roleOf } from '../../../syntax/variables'
import { REGISTERS } from './hook-types'
import type { Realm } from './realm'
import type { RecordedStore } from './recorded-store'
import { UNSEEN_ORIGIN } from './stand-in'
import type { Path } from '../../../syntax/path'
import type { Variable } from '../../../syntax/scope'

/** Runs each such call that hasn't run, with the loops around it and what they refer to. */
export function runRegistrations(file: ParsedFile, store: RecordedStore, realm: Realm): void {
  const { source, script } = file
  const { lang } = script.setupRange ?? script.moduleRange ?? { lang: 'js' }
  const unseen = (): never => realm.unknown(UNSEEN_ORIGIN)

  function run(unit: Path, call: Path<t.CallExpression>): void {
    try {
      const exports = realm.evaluate(isolate(file, unit, call), source.file, lang)
      ;(exports as { default(...args: unknown[]): void }).default.call(
        unseen(),
        store.facade,
        unseen,
      )
    } catch {
      // What it would have added is added as unknown.
    }
  }

  script.path.walk((path) => {
    if (!isRegistration(path, source.slice.bind(source))) return
    if (realm.registrations.has(`${source.file}:${path.node.start}`)) return
    const before = store.registrations
    const isModule = calleeName(path.node) === 'registerModule'
    for (const unit of new Set([outermostLoop(path), path])) {
      if (store.registrations === before || !isModule) run(unit, path)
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
  const isHot = path.findParent(
    (parent) => parent.is('CallExpression') && calleeName(parent.node) === 'accept',
  )
  return !isHot && /store/i.test(textOf(callee))
}

function outermostLoop(call: Path): Path {
  let unit = call
  for (let path = call.parentPath; path; path = path.parentPath) {
    const isCallback =
      path.listKey === 'arguments' &&
      /^(forEach|each|map|forOwn)$/.test(calleeName(path.parent as t.CallExpression) ?? '')
    if (path.isFunction() && !isCallback) break
    if (isLoop(path.node)) unit = path
    else if (path.isFunction()) unit = path.parentPath!
  }
  return unit
}

/** A module that runs `unit` on the store. Variables that it can't bring along become stand-ins. */
function isolate({ source }: ParsedFile, unit: Path, call: Path<t.CallExpression>): string {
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
      const canBring = isImport || isInitialized || /^(Function|TSEnum)Declaration$/.test(node.type)
      if (!canBring || !isConstant) return void missing.add(name)
      needed.add(variable)
      if (!isImport) collect(declaration)
    })
  }
  collect(unit)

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
    source.text.slice(unit.node.start, callee.start) +
    `__store.${calleeName(call.node)}` +
    source.text.slice(callee.end, unit.node.end)
  return `${[...imports].join('\n')}
export default function (__store, __unseen) {
${[...missing].map((name) => `let ${name} = __unseen();`).join('')}
{ ${[...declarations].join(';\n')};\n${code} } }`
}
