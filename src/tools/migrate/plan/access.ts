// Decides how the code at each site gets hold of a Pinia store: as `this`, a member, a variable or a call.
import { addTo, getOrInsert } from '../../../collections'
import type * as t from '../../../syntax/ast'
import { bodyAround, componentMembersOf } from '../../../analysis/follow/components'
import { isPinia, ofPiniaFunction } from '../../../analysis/follow/pinia'
import type { Reference } from '../../../analysis/follow/reference'
import { calleeName } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { scopeOf } from '../../../syntax/scope'
import type { AppFile } from '../analyze/app'
import { canTakeMember, hasMembersAt } from '../analyze/components'
import type { VuexModuleNode } from '../analyze/modules'
import { declarationFor, derivedPinia, OWN_PINIA } from '../analyze/origins'
import type { Sourced } from '../analyze/site'
import type { StoreAccess, Accesses, Choices, NewVariable } from './types'

const THIS: StoreAccess = { by: 'code', code: 'this' }
const VARIABLE: StoreAccess = { by: 'name', prefix: '' }

const isStoreOf = ({ store }: VuexModuleNode, value: Reference | undefined): boolean =>
  isPinia(value, 'store') && value.ids.join() === store!.id

export function planAccesses(choices: Choices, file: AppFile, sites: Sourced[]): Accesses {
  const planner = new AccessPlanner(choices, file, sites)
  const bySite = sites.map(
    (site) =>
      [
        site,
        new Map(site.modules.map((module) => [module, planner.accessAt(site, module)])),
      ] as const,
  )
  return { ...planner.result, bySite: new Map(bySite) }
}

class AccessPlanner {
  readonly result: Omit<Accesses, 'bySite'> = {
    variables: [],
    members: new Map(),
    needThis: new Set(),
  }
  /** By the code that could share one variable or member, the sites of each module. */
  private readonly groups = new Map<t.Node, Map<VuexModuleNode, Sourced[]>>()
  private readonly isSingleton: boolean

  constructor(
    private readonly choices: Choices,
    private readonly file: AppFile,
    sites: Sourced[],
  ) {
    this.isSingleton = choices.analysis.root.isSingleton
    for (const site of sites)
      for (const { node } of new Set(
        [this.ownerOf(site), this.functionOf(site)].filter((each) => !!each),
      )) {
        const group = getOrInsert(this.groups, node, () => new Map())
        for (const module of site.modules) addTo(group, module, site)
      }
  }

  accessAt(site: Sourced, module: VuexModuleNode): StoreAccess {
    const { origin, handler, path } = site
    const pinia = this.piniaAt(site)
    const call: StoreAccess = { by: 'call', pinia }
    if (handler && (handler.module === module || pinia === OWN_PINIA))
      this.result.needThis.add(handler)
    // A nested `function` has a `this` of its own.
    const hasOtherThis = (fn: Path): boolean => !!bodyAround(path)?.isInside(fn)
    if (handler?.module === module)
      return hasOtherThis(handler.fn!.path)
        ? this.declareAtStart(module, handler.fn!.path, THIS)
        : THIS
    const existing = this.existing(site, module)
    if (existing) return { by: 'code', code: existing }

    const isShared = (holder: Path): boolean => this.sitesIn(holder, module).length > 1
    const owner = this.ownerOf(site)
    const { setupPath } = this.file.parsed.script
    const isInSetup = !!owner && owner.node === setupPath?.node && setupPath.list('body').length > 0
    if (owner && !isInSetup && (origin.is === 'template' || isShared(owner))) {
      getOrInsert(this.result.members, owner.node, () => ({
        owner,
        modules: new Set<VuexModuleNode>(),
      })).modules.add(module)
      return { by: 'name', prefix: origin.is === 'template' ? '' : 'this.' }
    }

    const fn = this.functionOf(site)
    if (fn && (handler || origin.is === 'parameter'))
      return isShared(fn) || (pinia && hasOtherThis(fn))
        ? this.declareAtStart(module, fn, call)
        : call
    const statement = this.statementFor(site, module, fn)
    if (!statement) return call
    const { at } = this.declare(module, statement.parent, statement, call)
    return at.node.start <= site.span.start || !this.isScript(path) || !this.isSingleton
      ? VARIABLE
      : call
  }

  /** Gives `scope` one variable for a store, however many sites ask for it. */
  private declare(
    module: VuexModuleNode,
    scope: t.Node,
    at: Path,
    value: StoreAccess,
  ): NewVariable {
    const { variables } = this.result
    const own = variables.find((each) => each.module === module && each.scope === scope)
    return own ?? variables[variables.push({ module, scope, at, value }) - 1]
  }

  private declareAtStart(module: VuexModuleNode, fn: Path, value: StoreAccess): StoreAccess {
    this.declare(module, fn.node, fn, value)
    return VARIABLE
  }

  /** The code for a store that the file has at hand already: `this` in that store, a variable or a member. */
  private existing(site: Sourced, module: VuexModuleNode): string | undefined {
    const { references, parsed } = this.file
    const isScript = this.isScript(site.path)
    const body = isScript && !site.handler && bodyAround(site.path)
    const mayBeOwn = this.isSingleton || this.piniaAt(site) === OWN_PINIA
    if (body && mayBeOwn && isStoreOf(module, ofPiniaFunction(references.context, body.node.start)))
      return 'this'
    const owner = this.ownerOf(site)
    if (!this.isSingleton && !owner && !declarationFor(site.origin)) return undefined

    const name = `${module.store!.word}Store`
    const variable = (isScript ? scopeOf(site.path) : parsed.script.setupScope)?.find(name)
    if (variable) {
      const isAbove = !isScript || variable.id.node.end < site.span.start
      return isAbove && isStoreOf(module, references.ofVariable(variable)) ? name : undefined
    }
    const hasMembers = owner && /^(ObjectExpression|ClassBody)$/.test(owner.node.type)
    if (
      !hasMembers ||
      !isStoreOf(module, componentMembersOf(references, owner).get(name)?.resolve())
    )
      return undefined
    return isScript ? `this.${name}` : name
  }

  /** The statement before which the store is to get a variable, if it is to get one. */
  private statementFor(
    site: Sourced,
    module: VuexModuleNode,
    fn: Path | undefined,
  ): Path | undefined {
    const sites = this.sitesIn(fn, module)
    if (!this.isSingleton) {
      const statements = sites.map(({ origin }) => declarationFor(origin)!)
      return statements.sort((a, b) => a.node.start - b.node.start)[0]
    }
    const ownOf = ({ origin }: Sourced): Path | undefined =>
      origin.is === 'call' ? origin.statement : undefined
    const isSetup = fn && fn.node === this.file.parsed.script.setupPath?.node
    const own = site.origin.is === 'call' && site.origin.isInjected ? ownOf(site) : undefined
    if (!isSetup && (own || sites.length < 2)) return own

    const body = fn!.isFunction() ? fn.get('body') : fn!
    const start = Math.min(
      ...sites.map((each) => (this.isScript(each.path) ? each.span.start : Infinity)),
    )
    // At the top of a file, the Vuex store may not be there any earlier.
    if (body.is('Program')) return body.list('body').find(({ node }) => node.end > start)
    const first = ownOf(sites[0])
    if (first?.parent === body.node && first.node.start <= start) return first
    return body.is('BlockStatement') ? body.list('body')[0] : undefined
  }

  private piniaAt(site: Sourced): (StoreAccess & { by: 'call' })['pinia'] {
    if (!this.isSingleton) return derivedPinia(this.choices.analysis.root, site)!
    return site.origin.is === 'import' && !site.handler ? { isExported: true } : ''
  }

  /** The component whose member the site may use. */
  private ownerOf(site: Sourced): Path | undefined {
    const { origin, handler, path } = site
    const { app, root } = this.choices.analysis
    if (!this.isSingleton && this.piniaAt(site) !== root.piniaOfComponent) return undefined
    if (origin.is === 'template') return origin.owner
    const owner = origin.is === 'component' && !handler ? origin.owner : undefined
    return canTakeMember(app, this.file, owner) && hasMembersAt(app, this.file, owner, path)
      ? owner
      : undefined
  }

  /** The function, the block or the top of the file, in which one variable can serve the site. */
  private functionOf({ origin, handler, path, modules }: Sourced): Path | undefined {
    const { setupPath } = this.file.parsed.script
    if (handler) return handler.fn!.path
    if (origin.is === 'parameter') return origin.fn
    // Two other uses in one function may be of two stores.
    if (!this.isSingleton) return declarationFor(origin)?.parentPath
    if (!this.isScript(path))
      return origin.is !== 'template' || origin.owner?.node === setupPath?.node
        ? setupPath
        : undefined
    if (setupPath && path.isInside(setupPath)) {
      // Vue moves the arguments of these macros out of the setup function.
      const isHoisted = path.findParent(
        (each) =>
          each.is('CallExpression') &&
          /^(define[A-Z]|withDefaults)/.test(calleeName(each.node) ?? ''),
      )
      return isHoisted ? undefined : setupPath
    }
    const inBody = (fn: Path | undefined): Path | undefined =>
      fn?.isFunction() && path.isInside(fn.get('body')) ? fn : undefined
    if (origin.is === 'component') return origin.owner && inBody(bodyAround(path))

    const { analysis, imports } = this.choices
    const needed = [analysis.app.shape.file, ...modules.map(({ store }) => store!.file)]
    if (
      origin.is !== 'import' ||
      !needed.every((each) => imports.get(this.file.path)?.get(each)?.isReady)
    )
      return undefined
    return path.functionParent
      ? inBody(path.findParent((each) => each.isFunction() && !each.functionParent))
      : path.root
  }

  private sitesIn(holder: Path | undefined, module: VuexModuleNode): Sourced[] {
    return (holder && this.groups.get(holder.node)?.get(module)) ?? []
  }

  private isScript({ root }: Path): boolean {
    return !this.file.references.embeddings.has(root.node)
  }
}
