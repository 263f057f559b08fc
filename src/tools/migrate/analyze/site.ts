// A site is one place in the code that uses the Vuex store. It either has a form that can be
// rewritten, with the facts that the rewrite needs, or is left on the bridge.
import type { StoreKind } from '../../../compiler/model'
import type { Diagnostic } from '../../../diagnostics/diagnostic'
import type { Span } from '../../../diagnostics/source'
import type { TypeKind } from '../../../project/store/types'
import type * as t from '../../../syntax/ast'
import type { Path } from '../../../syntax/path'
import type { PlaceCode } from '../reasons'
import type { AppFile } from './app'
import type { ModuleHandler } from './handlers'
import type { VuexModuleNode } from './modules'

/** How the code at a site got the Vuex store, which determines how it can get a Pinia store. */
export type Origin =
  /** From a parameter that Vuex passes, or from a handler's `this`. */
  | { is: 'parameter'; fn: Path<t.Function> }
  /** From a component's `this`. `owner` is the component's options or class body, if known. */
  | { is: 'component'; owner?: Path }
  | { is: 'template'; owner?: Path }
  | { is: 'import' }
  /**
   * From a call such as `useStore()`. `statement` is the declaration that stores the result, if
   * there is one. `isInjected` says that the call only looks the store up, and so can be dropped.
   */
  | { is: 'call'; call: Path; statement?: Path; isInjected: boolean }
  | { is: 'other' }

/** A member of a module's Pinia store. */
export interface MemberTarget {
  module: VuexModuleNode
  member: string
}

/** Some keys of a module's state, or the whole state object if `keys` is undefined. */
export interface StatePart {
  module: VuexModuleNode
  keys?: string[]
}

interface SitePosition {
  file: AppFile
  span: Span
  /** The modules that the site reaches, or may reach. */
  modules: VuexModuleNode[]
  /** The number of the check's known uses that this site accounts for. */
  uses: number
  /** The check's diagnostic for a name at this site, if there is one. */
  finding?: Diagnostic
  /** The convertible handler that contains the site. */
  handler?: ModuleHandler
  /** Whether the site is in a handler that keeps Vuex's parameters. */
  isInVuexHandler?: boolean
}

export interface LeftSite extends SitePosition {
  form: 'left'
  /**
   * The reason to report. Undefined if the use stays only because of another place that is
   * reported, such as a table of handlers that stays on Vuex.
   */
  code?: PlaceCode
  /** The modules whose state objects this code may replace with new objects. */
  replaces?: VuexModuleNode[]
}

export interface SiteSource {
  /** The start of the member chain, such as `this.$store` in `this.$store.state.cart`. */
  root: Path
  origin: Origin
  /** The part of the expression that evaluates to the store itself, if any does. */
  store?: Path
}

export type RewritableForm =
  /** A read of state. `path` is an expression, a destructuring pattern or a pattern's property. */
  | ({ form: 'state'; path: Path } & StatePart & SiteSource)
  | ({ form: 'getter'; path: Path } & MemberTarget & SiteSource)
  | ({ form: 'call'; path: Path; kind: TypeKind; targets: MemberTarget[] } & SiteSource)
  /** A call whose name is chosen by a ternary, as in `commit(isOn ? 'stop' : 'start')`. */
  | ({
      form: 'choice'
      path: Path
      kind: TypeKind
      module: VuexModuleNode
      sides: [side: Path, member: string][]
    } & SiteSource)
  /** An entry of a map helper, mapped to `name`. An empty helper has one site without `item`. */
  | {
      form: 'mapped'
      call: Path
      list: Path
      kind: StoreKind
      item?: Path
      name?: string
      state?: StatePart
      targets?: MemberTarget[]
    }
  /** A function in a map helper or in `store.watch`, which loses its first `count` parameters. */
  | {
      form: 'function'
      fn: Path<t.Function>
      count: number
      call: Path
      list?: Path
      kind?: StoreKind
      item?: Path
      root?: Path
    }
  /** A component's member that only returns the store, as in `shop() { return this.$store }`. */
  | { form: 'member'; property: Path; root: Path }
  /** A path in a binder. `text` replaces the site's span, and is undefined if nothing changes. */
  | { form: 'binder'; text?: string }
  /** A read from a state object that another site has taken from the store. It needs no edit. */
  | { form: 'derived' }

export type RewritableSite = SitePosition & RewritableForm
export type Site = LeftSite | RewritableSite
export type SiteOf<Form> = Extract<RewritableSite, { form: Form }>
/** A site whose code has to get hold of a Pinia store when it is rewritten. */
export type SiteWithOrigin = SiteOf<'state' | 'getter' | 'call' | 'choice'>
