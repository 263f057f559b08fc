// Decides how the code at each site gets its Pinia store: as `this`, from a member or a variable,
// or by calling the store's function.
import { bodyAround, componentMembersOf } from '../../../analysis/follow/components'
import { isPinia, ofPiniaFunction } from '../../../analysis/follow/pinia'
import type { Reference } from '../../../analysis/follow/reference'
import { addTo, getOrInsert } from '../../../collections'
import type * as t from '../../../syntax/ast'
import { calleeName } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { scopeOf } from '../../../syntax/scope'
import type { AppFile } from '../analyze/app'
import { canTakeMember, hasMembersAt } from '../analyze/components'
import type { VuexModuleNode } from '../analyze/modules'
import { declarationFor, derivedPinia, OWN_PINIA } from '../analyze/origins'
import type { SiteWithOrigin } from '../analyze/site'
import type { StoreAccess, Accesses, Choices, NewVariable } from './types'

const THIS: StoreAccess = { by: 'code', code: 'this' }
const VARIABLE: StoreAccess = { by: 'name', prefix: '' }

const isStoreOf = ({ store }: VuexModuleNode, value: Reference | undefined): boolean =>
  isPinia(value, 'store') && value.ids.join() === store!.id

export function planAccesses(choices: Choices, file: AppFile, sites: SiteWithOrigin[]): Accesses {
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
  /**
   * For each component or function that could share one member or variable, its sites by module.
   */
  private readonly groups = new Map<t.Node, Map<VuexModuleNode, SiteWithOrigin[]>>()
  private readonly isSingleton: boolean

  constructor(
    private readonly choices: Choices,
    private readonly file: AppFile,
    sites: SiteWithOrigin[],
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

  accessAt(site: SiteWithOrigin, module: VuexModuleNode): StoreAccess {
    const { origin, handler, path } = site
    const pinia = this.piniaAt(site)
    const call: StoreAccess = { by: 'call', pinia }
    if (handler && (handler.module === module || pinia === OWN_PINIA))
      this.result.needThis.add(handler)
    // Inside a nested `function`, `this` isn't the store, so a variable has to carry it there.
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

  /** Plans a variable for a store in `scope`, or returns the one that is already planned. */
  private declare(
    module: VuexModuleNode,
    scope: t.Node,
    at: Path,
    value: StoreAccess,
  ): NewVariable {
    const { variables } = this.result
    const own = variables.find((each) => each.module === module && each.scope === scope)
    if (own) return own
    const variable = { module, scope, at, value }
    variables.push(variable)
    return variable
  }

  private declareAtStart(module: VuexModuleNode, fn: Path, value: StoreAccess): StoreAccess {
    this.declare(module, fn.node, fn, value)
    return VARIABLE
  }

  /** Returns the code for a store that is already available: `this`, a variable or a member. */
  private existing(site: SiteWithOrigin, module: VuexModuleNode): string | undefined {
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

  /**
   * Returns the statement above which to declare a variable for the store. Returns undefined if the
   * site should call the store's function itself.
   */
  private statementFor(
    site: SiteWithOrigin,
    module: VuexModuleNode,
    fn: Path | undefined,
  ): Path | undefined {
    const sites = this.sitesIn(fn, module)
    if (!this.isSingleton) {
      const statements = sites.map(({ origin }) => declarationFor(origin)!)
      return statements.sort((a, b) => a.node.start - b.node.start)[0]
    }
    const ownOf = ({ origin }: SiteWithOrigin): Path | undefined =>
      origin.is === 'call' ? origin.statement : undefined
    const isSetup = fn && fn.node === this.file.parsed.script.setupPath?.node
    const own = site.origin.is === 'call' && site.origin.isInjected ? ownOf(site) : undefined
    if (!isSetup && (own || sites.length < 2)) return own

    const body = fn!.isFunction() ? fn.get('body') : fn!
    const start = Math.min(
      ...sites.map((each) => (this.isScript(each.path) ? each.span.start : Infinity)),
    )
    // At the top level, the variable goes just above its first use. The Vuex store, which activates
    // Pinia, may not exist any earlier.
    if (body.is('Program')) return body.list('body').find(({ node }) => node.end > start)
    const first = ownOf(sites[0])
    if (first?.parent === body.node && first.node.start <= start) return first
    return body.is('BlockStatement') ? body.list('body')[0] : undefined
  }

  /** Returns the argument for the store's function. An empty one means the active Pinia. */
  private piniaAt(site: SiteWithOrigin): (StoreAccess & { by: 'call' })['pinia'] {
    if (!this.isSingleton) return derivedPinia(this.choices.analysis.root, site)!
    return site.origin.is === 'import' && !site.handler ? { isExported: true } : ''
  }

  /** Returns the component on which the site could read the store from a computed property. */
  private ownerOf(site: SiteWithOrigin): Path | undefined {
    const { origin, handler, path } = site
    const { app, root } = this.choices.analysis
    if (!this.isSingleton && this.piniaAt(site) !== root.piniaOfComponent) return undefined
    if (origin.is === 'template') return origin.owner
    const owner = origin.is === 'component' && !handler ? origin.owner : undefined
    return canTakeMember(app, this.file, owner) && hasMembersAt(app, this.file, owner, path)
      ? owner
      : undefined
  }

  /**
   * Returns the function, block or program in which the site could share a variable for the store.
   */
  private functionOf({ origin, handler, path, modules }: SiteWithOrigin): Path | undefined {
    const { setupPath } = this.file.parsed.script
    if (handler) return handler.fn!.path
    if (origin.is === 'parameter') return origin.fn
    // With several Vuex stores, only uses of a `const store = useStore()` surely mean the same one.
    if (!this.isSingleton) return declarationFor(origin)?.parentPath
    if (!this.isScript(path))
      return origin.is !== 'template' || origin.owner?.node === setupPath?.node
        ? setupPath
        : undefined
    if (setupPath && path.isInside(setupPath)) {
      // Vue hoists the arguments of macros such as `defineProps` out of the setup function.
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

  private sitesIn(holder: Path | undefined, module: VuexModuleNode): SiteWithOrigin[] {
    return (holder && this.groups.get(holder.node)?.get(module)) ?? []
  }

  /** Whether a path is in a script, and not in a template, a style or a watcher's string. */
  private isScript({ root }: Path): boolean {
    return !this.file.references.embeddings.has(root.node)
  }
}
