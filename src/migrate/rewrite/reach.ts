// How the code at a site gets hold of a Pinia store: as `this`, a member, a variable or a call.
import { addTo, getOrInsert } from '../../collections'
import type * as t from '../../syntax/ast'
import { bodyAround, membersOf } from '../../check/follow/components'
import { isPinia, ofPiniaFunction } from '../../check/follow/pinia'
import type { Reference } from '../../check/follow/reference'
import { calleeName, isTypeWrapper } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import { canTakeMember, hasMembersAt, isMemberName } from '../analyze/components'
import type { Module } from '../analyze/modules'
import type { Source, SureSite } from '../analyze/site'
import type { FileRewrite } from './file'

export type Sourced = SureSite & Source & { path: Path }

const isStoreOf = ({ store }: Module, value: Reference | undefined): boolean =>
  isPinia(value, 'store') && value.ids.join() === store!.id

export class StoreReach {
  /** By the code that is to share one variable or member, the sites of each module. */
  private readonly groups = new Map<t.Node, Map<Module, Sourced[]>>()
  /** By a block, where each variable that it gains is declared. */
  private readonly declared = new Map<t.Node, Map<Module, number>>()
  private readonly firstStatements = new Map<Sourced[], Path | undefined>()

  constructor(private readonly rewrite: FileRewrite) {
    for (const site of rewrite.sites.filter((each) => 'origin' in each)) {
      const holders = [this.ownerOf(site), this.functionOf(site)].filter((each) => !!each)
      for (const { node } of new Set(holders)) {
        const group = getOrInsert(this.groups, node, () => new Map())
        for (const module of site.modules) addTo(group, module, site)
      }
    }
  }

  codeFor(site: Sourced, module: Module): string {
    const code =
      this.ownStore(site, module) ?? this.existing(site, module) ?? this.otherStore(site, module)
    let { path } = site
    while (path.key === 'object' || isTypeWrapper(path.parent)) path = path.parentPath!
    // `new` would take the first brackets for its own.
    const isNewed = path.key === 'callee' && path.parent.type === 'NewExpression'
    return isNewed && code.endsWith(')') ? `(${code})` : code
  }

  /** Of the variables and the members that hold the store. */
  nameOf({ store }: Module): string {
    const { draft, plan } = this.rewrite
    const isTaken = (name: string): boolean =>
      isMemberName(plan.analysis.app, name, store!.exportName)
    return draft.name(`${store!.word}Store`, `store ${store!.id}`, isTaken)
  }

  /** `this`, or a variable where a nested function has another. */
  private ownStore({ handler, path }: Sourced, module: Module): string | undefined {
    const { rewrite } = this
    const body = bodyAround(path)
    if (handler?.module !== module) {
      const offset = body && !handler && this.isScript(path) ? body.node.start : -1
      return isStoreOf(module, ofPiniaFunction(rewrite.file.references.context, offset))
        ? 'this'
        : undefined
    }
    rewrite.needThis.add(handler)
    if (!body?.isInside(handler.fn!.path)) return 'this'
    rewrite.addPrologue(handler.fn!.path, `const ${this.nameOf(module)} = this`)
    return this.nameOf(module)
  }

  /** A variable or a member that the code has for the store already. */
  private existing(site: Sourced, module: Module): string | undefined {
    const { references, parsed } = this.rewrite.file
    const name = `${module.store!.word}Store`
    const isScript = this.isScript(site.path)
    const variable = (isScript ? scopeOf(site.path) : parsed.script.setupScope)?.find(name)
    if (variable)
      return isStoreOf(module, references.ofVariable(variable)) &&
        (!isScript || variable.id.node.end < site.span.start)
        ? name
        : undefined
    const owner = this.ownerOf(site)
    const isMember =
      owner &&
      /^(ObjectExpression|ClassBody)$/.test(owner.node.type) &&
      isStoreOf(module, membersOf(references, owner).get(name)?.resolve())
    return isMember ? (isScript ? `this.${name}` : name) : undefined
  }

  private otherStore(site: Sourced, module: Module): string {
    const { rewrite } = this
    const { origin, handler, path } = site
    const { setupPath } = rewrite.file.parsed.script
    const call = (): string => `${rewrite.useOf(module)}(${this.piniaAt(site)})`
    const isShared = (holder: Path | undefined): holder is Path =>
      this.sitesIn(holder, module).length > 1

    const owner = this.ownerOf(site)
    const isInSetup =
      owner?.node === setupPath?.node &&
      !!setupPath &&
      (setupPath.node as t.Program).body.length > 0
    if (owner && !isInSetup && (origin.is === 'template' || isShared(owner))) {
      const { modules } = getOrInsert(rewrite.members, owner.node, () => ({
        owner,
        modules: new Set<Module>(),
      }))
      modules.add(module)
      return `${origin.is === 'template' ? '' : 'this.'}${this.nameOf(module)}`
    }

    const fn = this.functionOf(site)
    if (fn && (handler || origin.is === 'parameter')) {
      // Before anything is awaited, while Pinia still knows whose request this is.
      const isAtOnce = path.functionParent?.node === fn.node && !(fn.node as t.Function).async
      if ((isAtOnce || rewrite.plan.analysis.root.isSingleton) && !isShared(fn)) return call()
      rewrite.addPrologue(fn, `const ${this.nameOf(module)} = ${call()}`)
      return this.nameOf(module)
    }
    const statement = this.statementFor(site, module, fn)
    if (!statement) return call()
    const block = this.declared.get(statement.parent) ?? new Map<Module, number>()
    if (!block.has(module)) {
      this.declared.set(statement.parent, block.set(module, statement.node.start))
      rewrite.draft.insertBefore(statement, `const ${this.nameOf(module)} = ${call()}`)
    }
    return block.get(module)! <= site.span.start || !this.isScript(path)
      ? this.nameOf(module)
      : call()
  }

  /** The statement before which the store is to get a variable, if it is to get one. */
  private statementFor(site: Sourced, module: Module, fn: Path | undefined): Path | undefined {
    const isSetup = fn && fn.node === this.rewrite.file.parsed.script.setupPath?.node
    const own =
      site.origin.is === 'call' && site.origin.isInjected ? site.origin.statement : undefined
    const sites = this.sitesIn(fn, module)
    if (!isSetup && (own || sites.length < 2)) return own
    return getOrInsert(this.firstStatements, sites, () => this.firstStatementFor(sites, fn!))
  }

  private firstStatementFor(sites: Sourced[], fn: Path): Path | undefined {
    const [{ origin, span }] = sites
    const body = fn.isFunction() ? fn.get('body') : fn
    // At the top of a file, the Vuex store may not be there any earlier.
    if (body.is('Program')) return body.list('body').find(({ node }) => node.end > span.start)
    const own = origin.is === 'call' && origin.statement?.parent === body.node && origin.statement
    const isFirst =
      own && sites.every((each) => !this.isScript(each.path) || each.span.start >= own.node.start)
    return isFirst ? own : body.is('BlockStatement') ? body.list('body')[0] : undefined
  }

  private piniaAt({ origin, handler, store, path }: Sourced): string {
    const { rewrite } = this
    const { isSingleton } = rewrite.plan.analysis.root
    if (handler || origin.is === 'template' || (origin.is === 'call' && origin.isInjected))
      return ''
    if (isSingleton) return origin.is === 'import' ? rewrite.pinia : ''
    const isComponent =
      origin.is === 'component' &&
      (origin.owner?.is('ObjectExpression') || rewrite.file.parsed.blocks)
    if (isComponent || origin.is === 'parameter') return 'this.$pinia'
    return this.isScript(path) ? `${rewrite.file.source.slice(store!.node)}.$pinia` : ''
  }

  /** The component whose member the site may use. */
  private ownerOf({ origin, handler, path }: Sourced): Path | undefined {
    if (origin.is === 'template') return origin.owner
    const { file, plan } = this.rewrite
    const owner = origin.is === 'component' && !handler ? origin.owner : undefined
    return canTakeMember(plan.analysis.app, file, owner) &&
      hasMembersAt(plan.analysis.app, file, owner, path)
      ? owner
      : undefined
  }

  /** The function, or the top of the file, at whose start the store can be had for the site. */
  private functionOf({ origin, handler, path, modules }: Sourced): Path | undefined {
    const { file, plan } = this.rewrite
    const { setupPath } = file.parsed.script
    const { isSingleton } = plan.analysis.root
    if (handler || origin.is === 'parameter')
      return handler?.fn!.path ?? (origin as { fn: Path }).fn
    if (!this.isScript(path))
      return origin.is !== 'template' || origin.owner?.node === setupPath?.node
        ? setupPath
        : undefined
    if (setupPath && path.isInside(setupPath)) {
      // What these are given is moved out of the setup function.
      const isHoisted = path.findParent(
        (each) =>
          each.is('CallExpression') &&
          /^(define[A-Z]|withDefaults)/.test(calleeName(each.node) ?? ''),
      )
      return !isHoisted && (isSingleton || origin.is === 'call') ? setupPath : undefined
    }
    const inBody = (fn: Path | undefined): Path | undefined =>
      fn?.isFunction() && path.isInside(fn.get('body')) ? fn : undefined
    if (origin.is === 'component')
      return origin.owner && (isSingleton || origin.owner.is('ObjectExpression'))
        ? inBody(bodyAround(path))
        : undefined
    if (origin.is !== 'import') return undefined
    const isReady = [
      plan.analysis.app.shape.file,
      ...modules.map(({ store }) => store!.file),
    ].every((each) => this.rewrite.isReady(each))
    return isReady
      ? path.functionParent
        ? inBody(path.findParent((each) => each.isFunction() && !each.functionParent))
        : path.root
      : undefined
  }

  private sitesIn(holder: Path | undefined, module: Module): Sourced[] {
    return (holder && this.groups.get(holder.node)?.get(module)) ?? []
  }

  private isScript({ root }: Path): boolean {
    return !this.rewrite.file.references.embeddings.has(root.node)
  }
}
