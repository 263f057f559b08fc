// Replaces the Vuex store with its Pinia. That leaves the forwarding modules unused, so they are
// removed as dead code afterwards.
import { variableHolding } from '../../../analysis/follow/callers'
import type * as t from '../../../syntax/ast'
import { calleeName, keyName, withTypeWrappers } from '../../../syntax/babel'
import { exportNameAt } from '../../../syntax/exports'
import { importOf, originOf } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { scopeOf } from '../../../syntax/scope'
import type { Variable } from '../../../syntax/scope'
import { escapeRegExp } from '../../../syntax/text'
import { variableOf } from '../../../syntax/values'
import type { Draft } from '../../changes/draft'
import { endOfStatement, spanOfItem } from '../../changes/style'
import type { Texts } from '../../changes/texts'
import { isInstall } from '../analyze/installs'
import type { PlannedStore } from '../analyze/modules'
import { callsBridge } from '../analyze/root'
import type { MigrationPlan, Remnant } from '../plan/types'
import { piniaIn } from '../rewrite/file'
import { statementOf } from '../rewrite/stores'
import { hydrationsIn, INIT_STORES, extractTimeDependentState } from './start'

/** A store whose initial state has to be created at startup, by the function called `name`. */
type EagerState = PlannedStore & { name: string }

/** The code that creates the Vuex store, and the parts of its replacement. */
interface StoreCreation {
  call: Path
  statement: Path
  /** The variable that holds the Vuex store, if there is one. */
  variable: Variable | undefined
  /** The name of the variable that holds the Pinia. */
  pinia: string
  /** The lines that put the eager states into the Pinia. */
  setUp: string[]
}

export class BridgeRemoval {
  private readonly leftovers: Omit<Remnant, 'code'>[] = []
  /** The names under which the Vuex store, or its factory, is exported. */
  private readonly exportNames = new Set<string>()
  /** The files that call `initStores` after they have installed Pinia. */
  private readonly initCallers = new Set<string>()
  private before: Texts

  constructor(
    private readonly plan: MigrationPlan,
    private readonly texts: Texts,
  ) {
    this.before = texts
  }

  /** Makes the edits, and returns the uses of the Vuex store that a Pinia can't replace. */
  run(): Omit<Remnant, 'code'>[] {
    const { texts } = this
    const { app, root, tree } = this.plan.analysis
    const { graph, shape } = app
    const stores = tree.all.flatMap(({ store }) => store ?? [])
    const states = stores.flatMap((store) => {
      const name = extractTimeDependentState(texts, store, store.file !== shape.file)
      return name ? { ...store, name } : []
    })
    this.before = texts.copy()

    const storeDraft = texts.draftOf(shape.file)
    const top = this.inStoreFile(storeDraft, states)
    const installers = graph.search(/\.use\(\s*Vuex\s*\)/).filter((path) => !graph.isTest(path))
    const others = new Set([...graph.importersOf(shape.file, { withTests: true }), ...installers])
    for (const path of [...others].filter(
      (each) => each !== shape.file && !app.foreign.has(each),
    )) {
      const draft = texts.draftOf(path)
      this.inImporter(draft)
      if (root.isVue2) this.replacePlugin(draft)
      texts.apply(draft)
    }
    if (root.isVue2) this.replacePlugin(storeDraft)
    if (top && this.initCallers.size) this.addInitStores(storeDraft, top, stores)
    texts.apply(storeDraft)
    if (!root.isSingleton) this.useInjectedPinia()
    texts.set(root.bridgeFile, '')
    return this.leftovers
  }

  /** Replaces the creation of the Vuex store, and returns the top-level statement around it. */
  private inStoreFile(draft: Draft, states: EagerState[]): Path | undefined {
    const { root } = this.plan.analysis
    const { end, key, braces } = draft.style
    const found = draft.parsed.script.path
      .descendants()
      .find((path) => callsBridge(path, 'withPinia'))?.parentPath
    if (!found) {
      this.leave(draft, draft.parsed.script.path)
      return undefined
    }
    const call = withTypeWrappers(found)
    const variable = call.key === 'init' ? variableOf(call.parentPath!.get('id')) : undefined
    const statement = call.findParent(({ listKey }) => listKey === 'body')!
    const pinia = root.isSingleton
      ? piniaIn(draft, this.plan)
      : (variable?.name ?? draft.name('pinia'))
    const entries = states.map(
      ({ id, file, name }) => `${key(id)}: ${draft.importedFrom(file, name)}()`,
    )
    const setUp = entries.length
      ? [
          "// These first states depend on when they are made, so they don't wait for their stores.",
          `${pinia}.state.value = ${braces([`...${pinia}.state.value`, ...entries].join(', '))}${end}`,
        ]
      : []

    const creation = { call, statement, variable, pinia, setUp }
    if (root.isSingleton) this.replaceSingleton(draft, creation)
    else {
      this.replaceInFactory(draft, creation)
      this.updateFactory(draft, creation)
    }
    return statementOf(call)
  }

  /** Replaces a top-level `const store = createStore(…)` with `setActivePinia(pinia)`. */
  private replaceSingleton(draft: Draft, creation: StoreCreation): void {
    const { call, statement, variable, pinia, setUp } = creation
    const activation = `${draft.imported('pinia', 'setActivePinia')}(${pinia})${draft.style.end}`
    const code = [activation, ...setUp].join('\n')
    const isWholeStatement =
      call.parent === statement.node ||
      (variable && variable.declaration.parentPath!.list('declarations').length === 1)
    if (isWholeStatement) draft.replace(statement.node, code)
    else draft.insertBefore(statementOf(call), code.replace(/;$/, ''))
    if (statement.is('ExportDefaultDeclaration') && isWholeStatement)
      this.exportNames.add('default')
    for (const read of variable?.references ?? (isWholeStatement ? [] : [call]))
      this.onRead(draft, read, variable?.name)
  }

  /** Replaces `createStore(…)` in a factory function with `createPinia()`. */
  private replaceInFactory(draft: Draft, creation: StoreCreation): void {
    const { call, statement, variable, pinia, setUp } = creation
    const { end, unit } = draft.style
    const create = `${draft.imported('pinia', 'createPinia')}()`
    const isArrowBody = call.key === 'body'
    const indent = draft.source.indentAt(statement.node.start)
    const inner = isArrowBody ? indent + unit : indent
    const lines = [`const ${pinia} = ${create}${end}`, ...setUp].join(`\n${inner}`)
    const withReturn = `${lines}\n${inner}return ${pinia}${end}`
    if (variable) draft.replace(statement.node, lines)
    else if (!setUp.length && (isArrowBody || call.parent.type === 'ReturnStatement'))
      draft.replace(call.node, create)
    else if (isArrowBody) draft.replace(call.node, `{\n${inner}${withReturn}\n${indent}}`)
    else if (statement.is('ReturnStatement') && call.parent === statement.node)
      draft.replace(statement.node, withReturn)
    else this.leave(draft, call)
  }

  /** Updates the factory's return type, its uses of the store, and its callers in the same file. */
  private updateFactory(draft: Draft, { call, variable }: StoreCreation): void {
    const fn = call.functionParent!
    const factory = variableHolding(fn)
    if (fn.node.returnType) draft.replace(fn.node.returnType, '')
    for (const read of variable?.references ?? [])
      if (read.parent.type !== 'ReturnStatement') this.onRead(draft, read)
    if (fn.parent.type === 'ExportDefaultDeclaration') this.exportNames.add('default')
    else if (!factory) this.leave(draft, call)
    for (const use of factory?.references ?? []) {
      const name = exportNameAt(use, factory!.name)
      if (name) this.exportNames.add(name)
      else this.onFactory(draft, use)
    }
  }

  private addInitStores(draft: Draft, top: Path, stores: PlannedStore[]): void {
    const { end, unit, gap } = draft.style
    const pinia = this.plan.analysis.root.isSingleton ? piniaIn(draft, this.plan) : ''
    const calls = stores.map(
      ({ file, exportName }) => `${unit}${draft.importedFrom(file, exportName)}(${pinia})${end}\n`,
    )
    const isExported = [...this.initCallers].some((path) => path !== draft.source.file)
    const comment =
      '/** Runs once Pinia is installed, so that its plugins and the devtools get every store. */'
    draft.insert(
      endOfStatement(draft.source.text, top.node),
      `\n\n${comment}\n${isExported ? 'export ' : ''}function ${INIT_STORES}${gap}() {\n${calls.join('')}}`,
    )
  }

  /**
   * Imports `initStores` and returns its local name. Returns undefined if the file should leave
   * each store to be created at its first use.
   */
  private initStoresIn(draft: Draft): string | undefined {
    const { graph, shape } = this.plan.analysis.app
    // Hydration assigns `pinia.state.value`, which a store that already exists wouldn't pick up.
    const isHydrated = hydrationsIn(graph).length > 0
    const isTaken = this.before.textOf(shape.file).includes(INIT_STORES)
    if (isHydrated || isTaken || graph.isTest(draft.source.file)) return undefined
    this.initCallers.add(draft.source.file)
    return draft.importedFrom(shape.file, INIT_STORES)
  }

  /**
   * Shortens `$store.$pinia` to `$pinia` and drops `useStore().$pinia` arguments, because each app
   * installs its Pinia directly once the bridge is gone.
   */
  private useInjectedPinia(): void {
    const { texts } = this
    const { app } = this.plan.analysis
    for (const path of new Set([...texts.changed.keys(), ...app.graph.search(/\$pinia\b/)])) {
      const text = texts.textOf(path).replaceAll('$store.$pinia', () => '$pinia')
      if (!app.foreign.has(path))
        texts.set(path, text.replace(/\((useStore\(\)|inject\(['"]store['"]\))\.\$pinia\)/g, '()'))
    }
  }

  private inImporter(draft: Draft): void {
    const { app, root } = this.plan.analysis
    const { file } = draft.source
    const isStoreFile = (request: string | undefined): boolean =>
      !!request && app.graph.resolver.file(request, file) === app.shape.file
    for (const variable of scopeOf(draft.parsed.script.path).variables.values()) {
      const origin = importOf(variable.declaration)
      if (
        !isStoreFile(origin?.request) ||
        (origin!.steps.length && !this.exportNames.has(origin!.steps[0]))
      )
        continue
      for (const read of variable.references) {
        if (!origin!.steps.length) this.leave(draft, read)
        else if (root.isSingleton) this.onRead(draft, read)
        else this.onFactory(draft, read)
      }
    }
    for (const { request, names, path } of this.texts.requestsOf(file))
      if (
        path &&
        !path.is('ImportDeclaration') &&
        isStoreFile(request) &&
        names.some((name) => name === '*' || this.exportNames.has(name))
      )
        this.leave(draft, path)
  }

  /** Updates a use of the store's factory, which returns a Pinia once the bridge is gone. */
  private onFactory(draft: Draft, use: Path): void {
    const call = use.parentPath!
    const variable =
      use.key === 'callee' && call.key === 'init' && variableOf(call.parentPath!.get('id'))
    if (use.key !== 'callee' || (variable && !variable.isConstant)) return this.leave(draft, use)
    for (const read of variable ? variable.references : [call]) this.onRead(draft, read)
    const markup = variable && draft.parsed.blocks?.template?.loc
    if (!markup) return
    for (const { index } of markup.source.matchAll(
      new RegExp(String.raw`(?<=\(${escapeRegExp(variable.name)})\.\$pinia`, 'g'),
    )) {
      const start = markup.start.offset + index
      draft.replace({ start, end: start + '.$pinia'.length }, '')
    }
  }

  /**
   * Rewrites one reference to the Vuex store. In the store's own file, `own` is the name of its
   * variable, whose exports are removed.
   */
  private onRead(draft: Draft, read: Path, own?: string): void {
    const { isSingleton } = this.plan.analysis.root
    const parent = read.parentPath!
    const exported = own && exportNameAt(read, own)
    if (exported) {
      this.exportNames.add(exported)
      return removeExport(draft, parent)
    }
    if (read.key === 'object' && keyName(parent.node) === '$pinia')
      return draft.replace(parent.node, this.piniaFor(draft, read))
    // An app has only one Pinia, which can't replace several stores under different keys.
    const isKeyed = !isSingleton && parent.is('CallExpression') && parent.node.arguments.length > 1
    if (!isInstall(read) || isKeyed) this.leave(draft, read)
    else if (parent.is('ObjectProperty')) this.replaceStoreOption(draft, read)
    else if (parent.is('CallExpression')) this.replaceUseCall(draft, read)
    else draft.replace(read.node, this.piniaFor(draft, read))
  }

  /** Returns the code for the Pinia. With a factory, the store's own expression evaluates to it. */
  private piniaFor(draft: Draft, read: Path): string {
    const { isSingleton } = this.plan.analysis.root
    return isSingleton ? piniaIn(draft, this.plan) : draft.source.slice(read.node)
  }

  /** Turns `new Vue({ store })` into `new Vue({ pinia, beforeCreate: initStores })`. */
  private replaceStoreOption(draft: Draft, read: Path): void {
    const { source } = draft
    const { node: property, parent: options } = read.parentPath!
    const keys = (options as t.ObjectExpression).properties.map(keyName)
    const mayHaveHook = keys.includes('beforeCreate') || keys.includes(undefined)
    const initStores = !mayHaveHook && this.initStoresIn(draft)
    const entries: string[] = []
    if (!keys.includes('pinia')) {
      const pinia = this.piniaFor(draft, read)
      entries.push(pinia === 'pinia' ? pinia : `pinia: ${pinia}`)
    }
    if (initStores) entries.push(`beforeCreate: ${initStores}`)
    const isMultiline = source.slice(options).includes('\n')
    const comma = isMultiline ? `,\n${source.indentAt(property.start)}` : ', '
    draft.replace(
      entries.length ? property : spanOfItem(source.text, property),
      entries.join(comma),
    )
  }

  /**
   * Turns `app.use(store)` into `app.use(pinia).use(initStores)`. If the file installs a Pinia
   * already, `initStores` follows that call and the store's call is removed.
   */
  private replaceUseCall(draft: Draft, read: Path): void {
    const { isSingleton } = this.plan.analysis.root
    const call = read.parentPath!
    const existing = installOfPinia(draft, isSingleton ? this.piniaFor(draft, read) : undefined)
    const initStores = this.initStoresIn(draft)
    if (initStores) {
      const { node } = existing ?? call
      const isOnOwnLine = /\n\s*\.use\([^\n]*$/.test(draft.source.slice(node))
      const gap = isOnOwnLine ? `\n${draft.source.indentAt(node.end)}` : ''
      draft.insert(node.end, `${gap}.use(${initStores})`)
    }
    if (!existing) {
      const args = { start: read.node.start, end: call.node.end - 1 }
      return draft.replace(args, this.piniaFor(draft, read))
    }
    const receiver = call.get('callee').get('object').node
    if (call.parent.type === 'ExpressionStatement' && receiver.type === 'Identifier')
      draft.removeStatement(call.parent)
    else draft.replace({ start: receiver.end, end: call.node.end }, '')
  }

  /** Replaces `Vue.use(Vuex)` with `Vue.use(PiniaVuePlugin)`, or removes it if the app has that. */
  private replacePlugin(draft: Draft): void {
    const hasOwn = this.texts.graph.search(/\.use\(\s*PiniaVuePlugin/).length > 0
    for (const call of draft.parsed.script.path.descendants('CallExpression')) {
      const [plugin] = calleeName(call.node) === 'use' ? call.list('arguments') : []
      if (!plugin || originOf(plugin)?.request !== 'vuex') continue
      if (hasOwn && call.parent.type === 'ExpressionStatement') draft.removeStatement(call.parent)
      else draft.replace(plugin.node, draft.imported('pinia', 'PiniaVuePlugin'))
    }
  }

  private leave({ parsed }: Draft, { node }: Path): void {
    this.leftovers.push({ location: parsed.source.locate(node.start), texts: this.before })
  }
}

/** Removes `export default store`, or the specifier in `export { store }`. */
function removeExport(draft: Draft, path: Path): void {
  if (path.is('ExportDefaultDeclaration')) return draft.removeStatement(path.node)
  if (!path.is('ExportSpecifier')) return
  if (path.parentPath!.list('specifiers').length === 1) draft.removeStatement(path.parent)
  else draft.replace(spanOfItem(draft.source.text, path.node), '')
}

/**
 * Finds a `.use(…)` call that already installs a Pinia: its argument is `name` or ends in "pinia".
 */
const installOfPinia = ({ parsed }: Draft, name: string | undefined): Path | undefined =>
  parsed.script.path.descendants('CallExpression').find(({ node }) => {
    const [plugin] = calleeName(node) === 'use' ? node.arguments : []
    const [start] = plugin ? parsed.source.slice(plugin).split(/\s*\.use\(/) : []
    return !!start && (start === name || /pinia$/i.test(start))
  })
