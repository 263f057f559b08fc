// Takes the Vuex store out, and puts its Pinia in its place. The forwarding modules then go as dead code.
import type * as t from '../../syntax/ast'
import type { Location } from '../../diagnostics/diagnostic'
import { calleeName, keyName, withTypeWrappers } from '../../syntax/babel'
import { exportNameAt } from '../../syntax/exports'
import { importOf, originOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import { variableOf } from '../../syntax/values'
import { variableHolding } from '../../check/follow/callers'
import { isInstall } from '../analyze/installs'
import { callsBridge } from '../analyze/root'
import type { Plan } from '../decide'
import type { Draft } from '../rewrite/draft'
import { statementOf } from '../rewrite/stores'
import { spanOfItem } from '../rewrite/style'
import type { Texts } from '../texts'

export class BridgeRemoval {
  /** The places that use the Vuex store in a way that a Pinia can't stand in for. */
  readonly leftovers: Location[] = []
  /** Under which the store, or the function that makes it, is exported. */
  private readonly exportNames = new Set<string>()

  constructor(
    private readonly plan: Plan,
    private readonly texts: Texts,
  ) {}

  run(): void {
    const { app, root } = this.plan.analysis
    const { graph } = app
    const installers = graph.search(/\.use\(\s*Vuex\s*\)/).filter((path) => !graph.isTest(path))
    const paths = new Set([
      app.shape.file,
      ...graph.importersOf(app.shape.file, { withTests: true }),
      ...installers,
    ])
    for (const path of [...paths].filter((each) => !app.foreign.has(each))) {
      const draft = this.texts.draftOf(path)
      if (path === app.shape.file) this.inStoreFile(draft)
      else this.inImporter(draft)
      if (root.isVue2 && installers.includes(path)) this.replacePlugin(draft)
      this.texts.apply(draft)
    }
    this.texts.set(root.bridgeFile, '')
  }

  private inStoreFile(draft: Draft): void {
    const { root, tree } = this.plan.analysis
    const call = draft.parsed.script.path
      .descendants()
      .find((path) => callsBridge(path, 'withPinia'))?.parentPath
    if (!call) return this.leave(draft, draft.parsed.script.path)
    const creation = withTypeWrappers(call)
    const variable =
      creation.key === 'init' ? variableOf(creation.parentPath!.get('id')) : undefined
    const statement = creation.findParent(({ listKey }) => listKey === 'body')!
    const indent = draft.source.indentAt(statement.node.start)
    const making = (pinia: string, margin: string): string =>
      [
        '// The stores are made now, and not at their first use, so that their first state is as it was.',
        ...tree.all.flatMap(({ store }) =>
          store ? `${draft.importedFrom(store.file, store.exportName)}(${pinia})` : [],
        ),
      ]
        .map((line, at, all) => (at && at < all.length - 1 ? line + draft.style.end : line))
        .join(`\n${margin}`)

    if (root.isSingleton) {
      const isHeld =
        creation.parent === statement.node ||
        (variable && variable.declaration.parentPath!.list('declarations').length === 1)
      if (isHeld) draft.replace(statement.node, making(this.piniaIn(draft), '') + draft.style.end)
      else draft.insertBefore(statementOf(creation), making(this.piniaIn(draft), ''))
      if (statement.is('ExportDefaultDeclaration') && isHeld) this.exportNames.add('default')
      for (const read of variable?.references ?? (isHeld ? [] : [creation]))
        this.onRead(draft, read, variable?.name)
      return
    }

    const fn = creation.functionParent!
    const factory = variableHolding(fn)
    const pinia = variable?.name ?? draft.name('pinia')
    const create = `${draft.imported('pinia', 'createPinia')}()`
    const { end, unit } = draft.style
    const inner = creation.key === 'body' ? indent + unit : indent
    const lines = `const ${pinia} = ${create}${end}\n${inner}${making(pinia, inner)}${end}`
    if (variable) draft.replace(statement.node, lines)
    else if (creation.key === 'body')
      draft.replace(creation.node, `{\n${inner}${lines}\n${inner}return ${pinia}${end}\n${indent}}`)
    else if (statement.is('ReturnStatement') && creation.parent === statement.node)
      draft.replace(statement.node, `${lines}\n${inner}return ${pinia}${end}`)
    else this.leave(draft, creation)
    if (fn.node.returnType) draft.replace(fn.node.returnType, '')
    for (const read of variable?.references ?? [])
      if (read.parent.type !== 'ReturnStatement') this.onRead(draft, read)
    if (!factory && fn.parent.type !== 'ExportDefaultDeclaration') this.leave(draft, creation)
    if (fn.parent.type === 'ExportDefaultDeclaration') this.exportNames.add('default')
    for (const use of factory?.references ?? []) {
      const name = exportNameAt(use, factory!.name)
      if (name) this.exportNames.add(name)
      else this.onFactory(draft, use)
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
    for (const { request, names, path } of app.graph.requestsOf(
      app.graph.files.withText(file, this.texts.textOf(file)),
    ))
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
    const pinia = (): string => (isSingleton ? this.piniaIn(draft) : draft.source.slice(read.node))
    if (read.key === 'object' && keyName(parent.node) === '$pinia')
      return draft.replace(parent.node, pinia())
    if (!isInstall(read)) return this.leave(draft, read)

    if (parent.is('ObjectProperty')) {
      const hasPinia = (parent.parent as t.ObjectExpression).properties.some(
        (each) => keyName(each) === 'pinia',
      )
      return draft.replace(
        hasPinia ? spanOfItem(text, parent.node) : parent.node,
        hasPinia ? '' : `pinia: ${pinia()}`.replace(/^pinia: pinia$/, 'pinia'),
      )
    }
    if (!parent.is('CallExpression')) return draft.replace(read.node, pinia())
    if (!installsPinia(draft, isSingleton ? pinia() : undefined))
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

  private piniaIn(draft: Draft): string {
    const { file, name } = this.plan.analysis.root.pinia
    return draft.importedFrom(file, name, name === 'default' ? 'pinia' : name)
  }

  private leave({ parsed }: Draft, { node }: Path): void {
    this.leftovers.push(parsed.source.locate(node.start))
  }
}

/** Whether the file gives an app a Pinia already, by a name that says so or by `name`. */
const installsPinia = ({ parsed }: Draft, name: string | undefined): boolean =>
  parsed.script.path.descendants('CallExpression').some(({ node }) => {
    const [plugin] = calleeName(node) === 'use' ? node.arguments : []
    const [start] = plugin ? parsed.source.slice(plugin).split(/\s*\.use\(/) : []
    return !!start && (start === name || /pinia$/i.test(start))
  })
