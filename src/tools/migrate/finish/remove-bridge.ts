// Takes the Vuex store out, and puts its Pinia in its place. The forwarding modules then go as dead code.
import type * as t from '../../../syntax/ast'
import { calleeName, keyName, withTypeWrappers } from '../../../syntax/babel'
import { exportNameAt } from '../../../syntax/exports'
import { importOf, originOf } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { scopeOf } from '../../../syntax/scope'
import { escapeRegExp } from '../../../syntax/text'
import { variableOf } from '../../../syntax/values'
import { variableHolding } from '../../../analysis/follow/callers'
import { isInstall } from '../analyze/installs'
import type { PlannedStore } from '../analyze/modules'
import { callsBridge } from '../analyze/root'
import type { MigrationPlan, Remnant } from '../plan/types'
import type { Draft } from '../../changes/draft'
import { piniaIn } from '../rewrite/file'
import { statementOf } from '../rewrite/stores'
import { endOfStatement, spanOfItem } from '../../changes/style'
import type { Texts } from '../../changes/texts'
import { hydrationsIn, INIT_STORES, nameUnsteadyState } from './start'

export class BridgeRemoval {
  private readonly leftovers: Omit<Remnant, 'code'>[] = []
  /** The names under which the store, or the function that makes it, is exported. */
  private readonly exportNames = new Set<string>()
  /** The files that make the stores after they have installed Pinia. */
  private readonly makers = new Set<string>()
  private before: Texts

  constructor(
    private readonly plan: MigrationPlan,
    private readonly texts: Texts,
  ) {
    this.before = texts
  }

  /** Returns the places that use the Vuex store in a way that a Pinia can't stand in for. */
  run(): Omit<Remnant, 'code'>[] {
    const { texts } = this
    const { app, root, tree } = this.plan.analysis
    const { graph, shape } = app
    const stores = tree.all.flatMap(({ store }) => store ?? [])
    const states = stores.flatMap((store) => {
      const name = nameUnsteadyState(texts, store, store.file !== shape.file)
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
    if (top && this.makers.size) this.addMaker(storeDraft, top, stores)
    texts.apply(storeDraft)
    if (!root.isSingleton) this.useInjectedPinia()
    texts.set(root.bridgeFile, '')
    return this.leftovers
  }

  /** Returns the statement at the top of the file in which the store was made. */
  private inStoreFile(draft: Draft, states: (PlannedStore & { name: string })[]): Path | undefined {
    const { root } = this.plan.analysis
    const { end, unit, key, braces } = draft.style
    const call = draft.parsed.script.path
      .descendants()
      .find((path) => callsBridge(path, 'withPinia'))?.parentPath
    if (!call) return void this.leave(draft, draft.parsed.script.path)
    const creation = withTypeWrappers(call)
    const variable =
      creation.key === 'init' ? variableOf(creation.parentPath!.get('id')) : undefined
    const statement = creation.findParent(({ listKey }) => listKey === 'body')!
    const indent = draft.source.indentAt(statement.node.start)
    const pinia = root.isSingleton
      ? piniaIn(draft, this.plan)
      : (variable?.name ?? draft.name('pinia'))
    const firsts = states.map(
      ({ id, file, name }) => `${key(id)}: ${draft.importedFrom(file, name)}()`,
    )
    const setUp = firsts.length
      ? [
          "// These first states depend on when they are made, so they don't wait for their stores.",
          `${pinia}.state.value = ${braces([`...${pinia}.state.value`, ...firsts].join(', '))}${end}`,
        ]
      : []

    if (root.isSingleton) {
      const code = [`${draft.imported('pinia', 'setActivePinia')}(${pinia})${end}`, ...setUp].join(
        '\n',
      )
      const isHeld =
        creation.parent === statement.node ||
        (variable && variable.declaration.parentPath!.list('declarations').length === 1)
      if (isHeld) draft.replace(statement.node, code)
      else draft.insertBefore(statementOf(creation), code.replace(/;$/, ''))
      if (statement.is('ExportDefaultDeclaration') && isHeld) this.exportNames.add('default')
      for (const read of variable?.references ?? (isHeld ? [] : [creation]))
        this.onRead(draft, read, variable?.name)
      return statementOf(creation)
    }

    const fn = creation.functionParent!
    const factory = variableHolding(fn)
    const create = `${draft.imported('pinia', 'createPinia')}()`
    const inner = creation.key === 'body' ? indent + unit : indent
    const lines = [`const ${pinia} = ${create}${end}`, ...setUp].join(`\n${inner}`)
    if (variable) draft.replace(statement.node, lines)
    else if (
      !setUp.length &&
      (creation.key === 'body' || creation.parent.type === 'ReturnStatement')
    )
      draft.replace(creation.node, create)
    else if (creation.key === 'body')
      draft.replace(creation.node, `{\n${inner}${lines}\n${inner}return ${pinia}${end}\n${indent}}`)
    else if (statement.is('ReturnStatement') && creation.parent === statement.node)
      draft.replace(statement.node, `${lines}\n${inner}return ${pinia}${end}`)
    else this.leave(draft, creation)
    if (fn.node.returnType) draft.replace(fn.node.returnType, '')
    for (const read of variable?.references ?? [])
      if (read.parent.type !== 'ReturnStatement') this.onRead(draft, read)
    if (fn.parent.type === 'ExportDefaultDeclaration') this.exportNames.add('default')
    else if (!factory) this.leave(draft, creation)
    for (const use of factory?.references ?? []) {
      const name = exportNameAt(use, factory!.name)
      if (name) this.exportNames.add(name)
      else this.onFactory(draft, use)
    }
    return statementOf(creation)
  }

  private addMaker(draft: Draft, top: Path, stores: PlannedStore[]): void {
    const { end, unit, gap } = draft.style
    const pinia = this.plan.analysis.root.isSingleton ? piniaIn(draft, this.plan) : ''
    const calls = stores.map(
      ({ file, exportName }) => `${unit}${draft.importedFrom(file, exportName)}(${pinia})${end}\n`,
    )
    const isExported = [...this.makers].some((path) => path !== draft.source.file)
    const comment =
      '/** Runs once Pinia is installed, so that its plugins and the devtools get every store. */'
    draft.insert(
      endOfStatement(draft.source.text, top.node),
      `\n\n${comment}\n${isExported ? 'export ' : ''}function ${INIT_STORES}${gap}() {\n${calls.join('')}}`,
    )
  }

  /** The local name of the function that makes the stores, unless this file is to leave them to their first use. */
  private makerIn(draft: Draft): string | undefined {
    const { graph, shape } = this.plan.analysis.app
    // A state that is hydrated after a store was made wouldn't reach that store.
    const isHydrated = hydrationsIn(graph).length > 0
    const isTaken = this.before.textOf(shape.file).includes(INIT_STORES)
    if (isHydrated || isTaken || graph.isTest(draft.source.file)) return undefined
    this.makers.add(draft.source.file)
    return draft.importedFrom(shape.file, INIT_STORES)
  }

  /** Each app now installs the Pinia that its one store had, so components needn't ask that store for it. */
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

  /** The function now makes a Pinia. */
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

  /** With `own`, the name of the store's variable in its own file, an export is expected. */
  private onRead(draft: Draft, read: Path, own?: string): void {
    const { isSingleton } = this.plan.analysis.root
    const { text } = draft.source
    const parent = read.parentPath!
    const exported = own && exportNameAt(read, own)
    if (exported) {
      this.exportNames.add(exported)
      const isOnly =
        parent.is('ExportSpecifier') && parent.parentPath!.list('specifiers').length === 1
      if (parent.is('ExportDefaultDeclaration') || isOnly)
        draft.removeStatement(isOnly ? parent.parent : parent.node)
      else if (parent.is('ExportSpecifier')) draft.replace(spanOfItem(text, parent.node), '')
      return
    }
    const pinia = (): string =>
      isSingleton ? piniaIn(draft, this.plan) : draft.source.slice(read.node)
    if (read.key === 'object' && keyName(parent.node) === '$pinia')
      return draft.replace(parent.node, pinia())
    // Stores that one app has under several keys can't become that app's one Pinia.
    const isKeyed = !isSingleton && parent.is('CallExpression') && parent.node.arguments.length > 1
    if (!isInstall(read) || isKeyed) return this.leave(draft, read)

    if (parent.is('ObjectProperty')) {
      const keys = (parent.parent as t.ObjectExpression).properties.map(keyName)
      const isOpen = keys.includes('beforeCreate') || keys.includes(undefined)
      const maker = !isOpen && this.makerIn(draft)
      const entries = [
        ...(keys.includes('pinia') ? [] : [`pinia: ${pinia()}`.replace(/^pinia: pinia$/, 'pinia')]),
        ...(maker ? [`beforeCreate: ${maker}`] : []),
      ]
      const isTall = draft.source.slice(parent.parent).includes('\n')
      const comma = isTall ? `,\n${draft.source.indentAt(parent.node.start)}` : ', '
      return draft.replace(
        entries.length ? parent.node : spanOfItem(text, parent.node),
        entries.join(comma),
      )
    }
    if (!parent.is('CallExpression')) return draft.replace(read.node, pinia())
    const install = installOfPinia(draft, isSingleton ? pinia() : undefined)
    const maker = this.makerIn(draft)
    const { start, end } = (install ?? parent).node
    const isTall = /\n\s*\.use\([^\n]*$/.test(text.slice(start, end))
    if (maker) draft.insert(end, `${isTall ? `\n${draft.source.indentAt(end)}` : ''}.use(${maker})`)
    if (!install)
      return draft.replace({ start: read.node.start, end: parent.node.end - 1 }, pinia())
    const receiver = parent.get('callee').get('object').node
    if (parent.parent.type === 'ExpressionStatement' && receiver.type === 'Identifier')
      draft.removeStatement(parent.parent)
    else draft.replace({ start: receiver.end, end: parent.node.end }, '')
  }

  /** `Vue.use(Vuex)` */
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

/** The call by which the file gives an app a Pinia already, with a name that says so or with `name`. */
const installOfPinia = ({ parsed }: Draft, name: string | undefined): Path | undefined =>
  parsed.script.path.descendants('CallExpression').find(({ node }) => {
    const [plugin] = calleeName(node) === 'use' ? node.arguments : []
    const [start] = plugin ? parsed.source.slice(plugin).split(/\s*\.use\(/) : []
    return !!start && (start === name || /pinia$/i.test(start))
  })
