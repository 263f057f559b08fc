// What files outside the store add to it: registered modules and local ones.
import type { Binding, NodePath } from '@babel/traverse'
import { analyze } from '../../compiler/analyze'
import { bindingOf, stringOf } from '../../syntax/constants'
import { calleeName } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import type { Realm } from './realm'
import type { RecordedStore } from './recorded-store'
import { UNKNOWN } from '../types'

/** Runs the arguments of each `registerModule` call that hasn't run, with what they refer to. */
export function registerModulesOf(file: ParsedFile, store: RecordedStore, realm: Realm): void {
  const { source, script } = file
  if (!source.text.includes('registerModule')) return
  const { lang } = script.setupRange ?? script.moduleRange ?? { lang: 'js' }

  function evaluate(argument: NodePath | undefined): unknown {
    if (!argument?.isExpression()) return realm.unknown()
    try {
      const exports = realm.evaluate(isolate(file, argument), source.file, lang)
      return (exports as { default(this: unknown): unknown }).default.call(realm.unknown())
    } catch {
      return realm.unknown()
    }
  }

  script.path.traverse({
    enter(path) {
      if (!path.isCallExpression() && !path.isOptionalCallExpression()) return
      if (calleeName(path.node) !== 'registerModule') return
      if (realm.registrations.has(`${source.file}:${path.node.start}`)) return
      const [name, module] = path.get('arguments') as NodePath[]
      const keys = evaluate(name)
      try {
        store.register(keys, evaluate(module))
      } catch {
        store.register(keys, realm.unknown())
      }
    },
  })
}

/** A module that returns `expression`. Variables that it can't bring along become stand-ins. */
function isolate({ source }: ParsedFile, expression: NodePath): string {
  const needed = new Set<Binding>()
  function collect(path: NodePath): void {
    const note = (identifier: NodePath): void => {
      const binding = bindingOf(identifier)
      if (
        !binding ||
        binding.constantViolations.length ||
        needed.has(binding) ||
        path.isAncestor(binding.path)
      )
        return
      const { node, parentPath } = binding.path
      const isInitialized =
        node.type === 'VariableDeclarator' && node.init && !parentPath!.parentPath!.isFor()
      if (binding.kind !== 'module' && node.type !== 'FunctionDeclaration' && !isInitialized) return
      needed.add(binding)
      if (binding.kind !== 'module') collect(binding.path)
    }
    note(path)
    path.traverse({ ReferencedIdentifier: note } as never)
  }
  collect(expression)

  const imports = new Set<string>()
  const declarations = new Set<string>()
  for (const { kind, path } of [...needed].sort(
    (a, b) => a.path.node.start! - b.path.node.start!,
  )) {
    if (kind === 'module') imports.add(source.slice(path.parent))
    else
      declarations.add(`${path.isVariableDeclarator() ? 'const ' : ''}${source.slice(path.node)}`)
  }
  return `${[...imports].join('\n')}
export default function () { ${[...declarations].join(';\n')};\nreturn (${source.slice(expression.node)}) }`
}

/** The names of a file's local modules, as patterns where they differ by the instance. */
export function localNamesOf(file: ParsedFile): string[] {
  const { definitions } = analyze(
    { ...file, blocks: file.blocks && {} },
    {
      version: 3,
      parentModulePath: [],
      store: { statePathOf: (modules) => modules, configAt: () => ({ entries: [] }) },
      readSrc: () => undefined,
      readComponent: () => undefined,
    },
  )
  return definitions
    .flatMap(({ local }) => local?.names ?? [])
    .map((name) => stringOf(name, () => UNKNOWN) ?? UNKNOWN)
}
