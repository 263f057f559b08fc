// Facts about the Pinia stores that depend on the whole project. Each is a derived question of the
// tracker, so it is cached until the files that it was read from change.
import { MAY_EXPORT_AN_IMPORT } from '../../project/store/text-tests'
import type * as t from '../../syntax/ast'
import { calleeName, keyName, literalText, unwrapNode } from '../../syntax/babel'
import { importOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { constantOf, isMember, variableOf } from '../../syntax/values'
import type { ProjectContext } from './follower'

export interface Plugins {
  /** The members that the project's own plugins add. */
  names: string[]
  /** Whether a plugin comes from a package, and so may add any member. */
  isOpen: boolean
}

/** Matches the packages for persistence, whose plugins add only members that start with `$`. */
const PERSISTS = /persist|pinia-shared-state/
const MAY_ADD_PLUGIN = /pinia[^]*\.use\(/i
/** Matches `setMapStoreSuffix('_s')`, and captures the suffix. */
const SETS_SUFFIX = /\bsetMapStoreSuffix\(\s*['"`](\w*)['"`]/

export class PiniaFacts {
  /** Returns the id of the store that a file exports or re-exports under `name`. */
  readonly exportOf: (file: string, name: string) => string | undefined
  /** Returns the names of the stores' functions, such as `useCartStore`. */
  readonly exportNames: () => string[]
  /** Returns the suffix that `mapStores` adds to a store's id. */
  readonly suffix: () => string
  readonly plugins: () => Plugins

  constructor(private readonly project: ProjectContext) {
    const { store, graph } = project
    const { tracker } = graph
    this.exportOf = tracker.derive('piniaExport', this.findExport.bind(this))
    this.exportNames = tracker.derive('piniaNames', () =>
      store.reading.pinia.flatMap(({ exportName }) => exportName ?? []),
    )
    this.suffix = tracker.derive('storeSuffix', this.findSuffix.bind(this))
    this.plugins = tracker.derive('piniaPlugins', () => {
      const plugins: Plugins = { names: [], isOpen: false }
      for (const path of store.search(MAY_ADD_PLUGIN))
        for (const call of graph.programOf(path)?.descendants('CallExpression') ?? [])
          if (isUseOfPinia(call)) this.addPlugin(plugins, path, call)
      return plugins
    })
  }

  private findSuffix(): string {
    const { store, graph } = this.project
    for (const path of store.search(SETS_SUFFIX)) {
      const program = graph.programOf(path)
      // If the file doesn't parse, its text is the best guess.
      const suffix = program ? suffixSetIn(program) : SETS_SUFFIX.exec(graph.textOf(path))![1]
      if (suffix !== undefined) return suffix
    }
    return 'Store'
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

  /** Records the members that the plugin in a `pinia.use(…)` call may add. */
  private addPlugin(plugins: Plugins, file: string, call: Path): void {
    let [given] = call.list('arguments')
    if (given?.is('CallExpression')) given = given.get('callee')
    if (!given) return
    const { path } = this.project.graph.values.at(file, given)
    if (path.isFunction()) {
      for (const each of path.descendants()) plugins.names.push(...addedAt(each))
      return
    }
    const request = importOf(variableOf(constantOf(path))?.declaration)?.request
    plugins.isOpen ||= !PERSISTS.test(request ?? '')
    if (/reset/i.test(request ?? '')) plugins.names.push('$reset')
  }
}

function suffixSetIn(program: Path): string | undefined {
  for (const { node } of program.descendants('CallExpression')) {
    const [argument] = calleeName(node) === 'setMapStoreSuffix' ? node.arguments : []
    const suffix = argument && literalText(unwrapNode(argument))
    if (suffix !== undefined) return suffix
  }
  return undefined
}

/** Whether `call` is `pinia.use(…)` or `createPinia().use(…)`, also after other `use` calls. */
function isUseOfPinia(call: Path<t.CallExpression>): boolean {
  const callee = call.get('callee')
  if (!isMember(callee) || keyName(callee.node) !== 'use') return false
  const object = callee.get('object')
  const made = constantOf(object)
  if (made.is('CallExpression'))
    return /pinia/i.test(calleeName(made.node) ?? '') || isUseOfPinia(made)
  return /pinia/i.test(object.is('Identifier') ? object.node.name : (keyName(object.node) ?? ''))
}

/**
 * Returns the member that a node inside a plugin may add: a key of an object that it may return, an
 * assigned member, or a string that it may pass to `defineProperty`.
 */
function addedAt(path: Path): string[] {
  const isKey = path.parent.type === 'ObjectExpression' || (path.key === 'left' && isMember(path))
  const name = isKey ? keyName(path.node) : literalText(path.node)
  return name ? [name] : []
}
