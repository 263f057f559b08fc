// What files outside the store add to it through its own methods.
import type { Binding, NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { calleeName } from '../../syntax/babel'
import { bindingOf } from '../../syntax/constants'
import type { ParsedFile } from '../../syntax/file'
import { REGISTERS } from '../relevance'
import type { Realm } from './realm'
import type { RecordedStore } from './recorded-store'
import { UNSEEN_ORIGIN } from './stand-in'

/** Runs each such call that hasn't run, with the loops around it and what they refer to. */
export function runRegistrations(file: ParsedFile, store: RecordedStore, realm: Realm): void {
  const { source, script } = file
  const { lang } = script.setupRange ?? script.moduleRange ?? { lang: 'js' }
  const unseen = (): never => realm.unknown(UNSEEN_ORIGIN)

  function run(unit: NodePath, call: NodePath<t.CallExpression>): void {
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

  script.path.traverse({
    enter(path) {
      if (!isRegistration(path, source.slice.bind(source))) return
      if (realm.registrations.has(`${source.file}:${path.node.start}`)) return
      const before = store.registrations
      const isModule = calleeName(path.node) === 'registerModule'
      for (const unit of new Set([outermostLoop(path), path])) {
        if (store.registrations === before || !isModule) run(unit, path)
      }
      if (isModule && store.registrations === before) store.register(unseen(), unseen())
    },
  })
}

function isRegistration(
  path: NodePath,
  textOf: (node: t.Node) => string,
): path is NodePath<t.CallExpression> {
  if (!path.isCallExpression() && !path.isOptionalCallExpression()) return false
  const { callee, arguments: args } = path.node
  const name = calleeName(path.node) ?? ''
  if (!REGISTERS.test(name)) return false
  // Other libraries, and the app's own classes, have methods of these names too.
  if (name === 'registerModule') return args.length > 1 || args[0]?.type === 'SpreadElement'
  const isHot = path.findParent(
    (parent) => parent.isCallExpression() && calleeName(parent.node) === 'accept',
  )
  return !isHot && /store/i.test(textOf(callee))
}

function outermostLoop(call: NodePath): NodePath {
  let unit = call
  for (let path = call.parentPath; path; path = path.parentPath) {
    const isCallback =
      path.listKey === 'arguments' &&
      /^(forEach|each|map|forOwn)$/.test(calleeName(path.parent as t.CallExpression) ?? '')
    if (path.isFunction() && !isCallback) break
    if (path.isLoop()) unit = path
    else if (path.isFunction()) unit = path.parentPath
  }
  return unit
}

/** A module that runs `unit` on the store. Variables that it can't bring along become stand-ins. */
function isolate({ source }: ParsedFile, unit: NodePath, call: NodePath<t.CallExpression>): string {
  const needed = new Set<Binding>()
  const missing = new Set<string>()
  function collect(path: NodePath): void {
    const note = (identifier: NodePath): void => {
      const binding = bindingOf(identifier)
      if (!binding || needed.has(binding) || path.isAncestor(binding.path)) return
      if (identifier.isDescendant(call.get('callee'))) return
      const { node, parentPath } = binding.path
      const isInitialized =
        node.type === 'VariableDeclarator' && node.init && !parentPath!.parentPath!.isFor()
      const canBring =
        binding.kind === 'module' || node.type === 'FunctionDeclaration' || isInitialized
      if (!canBring || binding.constantViolations.length)
        return void missing.add(binding.identifier.name)
      needed.add(binding)
      if (binding.kind !== 'module') collect(binding.path)
    }
    path.traverse({ ReferencedIdentifier: note } as never)
  }
  collect(unit)

  const imports = new Set<string>()
  const declarations = new Set<string>()
  for (const { kind, path, identifier } of [...needed].sort(
    (a, b) => a.path.node.start! - b.path.node.start!,
  )) {
    missing.delete(identifier.name)
    if (kind === 'module') imports.add(source.slice(path.parent))
    else
      declarations.add(`${path.isVariableDeclarator() ? 'const ' : ''}${source.slice(path.node)}`)
  }
  const { callee } = call.node
  const code =
    source.text.slice(unit.node.start!, callee.start!) +
    `__store.${calleeName(call.node)}` +
    source.text.slice(callee.end!, unit.node.end!)
  return `${[...imports].join('\n')}
export default function (__store, __unseen) {
${[...missing].map((name) => `let ${name} = __unseen();`).join('')}
{ ${[...declarations].join(';\n')};\n${code} } }`
}
