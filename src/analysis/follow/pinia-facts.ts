// What a project's other files tell of its Pinia stores. Each is a derived question.
import { MAY_EXPORT_AN_IMPORT } from '../../project/store/text-tests'
import type * as t from '../../syntax/ast'
import { calleeName, keyName, literalText } from '../../syntax/babel'
import { importOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { constantOf, isMember, variableOf } from '../../syntax/values'
import type { ProjectContext } from './follower'

export interface Plugins {
  /** The members that the project's own plugins add. */
  names: string[]
  /** Whether one comes from a package, and so may add any. */
  isOpen: boolean
}

/** They add only members that start with `$`. */
const PERSISTS = /persist|pinia-shared-state/
const MAY_ADD_PLUGIN = /pinia[^]*\.use\(/i
const SETS_SUFFIX = /\bsetMapStoreSuffix\(\s*['"`](\w*)['"`]/

export class PiniaFacts {
  readonly exportOf: (file: string, name: string) => string | undefined
  readonly exportNames: () => string[]
  readonly suffix: () => string
  readonly plugins: () => Plugins

  constructor(private readonly project: ProjectContext) {
    const { store, graph } = project
    const { tracker } = graph
    this.exportOf = tracker.derive('piniaExport', this.findExport.bind(this))
    this.exportNames = tracker.derive('piniaNames', () =>
      store.reading.pinia.flatMap(({ exportName }) => exportName ?? []),
    )
    this.suffix = tracker.derive('storeSuffix', () => {
      const [path] = store.search(SETS_SUFFIX)
      return path ? SETS_SUFFIX.exec(graph.textOf(path))![1] : 'Store'
    })
    this.plugins = tracker.derive('piniaPlugins', () => {
      const plugins: Plugins = { names: [], isOpen: false }
      for (const path of store.search(MAY_ADD_PLUGIN))
        for (const call of graph.programOf(path)?.descendants('CallExpression') ?? [])
          if (isUseOfPinia(call)) this.addPlugin(plugins, path, call)
      return plugins
    })
  }

  private findExport(file: string, name: string): string | undefined {
    const { store, graph } = this.project
    const { pinia } = store.reading
    const own = pinia.find((each) => each.file === file && each.exportName === name)
    const mayHandOn = store.linksOf(file).isReached && !file.endsWith('.vue')
    if (own || !mayHandOn || !MAY_EXPORT_AN_IMPORT.test(graph.textOf(file))) return own?.id

    const valueOf = (path: string, exported: string) => {
      const program = graph.programOf(path)
      return program && graph.values.exportOf(path, program, exported)
    }
    const value = valueOf(file, name)
    return pinia.find(
      (each) =>
        each.file === value?.file &&
        valueOf(each.file, each.exportName ?? '')?.path.node.start === value.path.node.start,
    )?.id
  }

  private addPlugin(plugins: Plugins, file: string, call: Path): void {
    let [given] = call.list('arguments')
    if (given?.is('CallExpression')) given = given.get('callee')
    if (!given) return
    const { path } = this.project.graph.values.at(file, given)
    if (path.isFunction()) return path.walk((each) => void plugins.names.push(...addedAt(each)))
    const request = importOf(variableOf(constantOf(path))?.declaration)?.request
    plugins.isOpen ||= !PERSISTS.test(request ?? '')
    if (/reset/i.test(request ?? '')) plugins.names.push('$reset')
  }
}

function isUseOfPinia(call: Path<t.CallExpression>): boolean {
  const callee = call.get('callee')
  if (!isMember(callee) || keyName(callee.node) !== 'use') return false
  const object = callee.get('object')
  const made = constantOf(object)
  if (made.is('CallExpression'))
    return /pinia/i.test(calleeName(made.node) ?? '') || isUseOfPinia(made)
  return /pinia/i.test(object.is('Identifier') ? object.node.name : (keyName(object.node) ?? ''))
}

/** A plugin adds what it returns, assigns or defines. */
function addedAt(path: Path): string[] {
  const isKey = path.parent.type === 'ObjectExpression' || (path.key === 'left' && isMember(path))
  const name = isKey ? keyName(path.node) : literalText(path.node)
  return name ? [name] : []
}
