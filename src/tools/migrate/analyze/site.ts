// A place that uses the Vuex store, with what a rewrite needs to know of it.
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

/** How the code at a place got hold of the Vuex store, which tells how it can get a Pinia store. */
export type Origin =
  /** From a parameter that Vuex fills, or from a handler's `this`. */
  | { is: 'parameter'; fn: Path<t.Function> }
  /** From `this`, in the options or the class `owner` if that is known. */
  | { is: 'component'; owner?: Path }
  | { is: 'template'; owner?: Path }
  | { is: 'import' }
  /** From a `call` such as `useStore()`, which `statement` gives a name if it is set. */
  | { is: 'call'; call: Path; statement?: Path; isInjected: boolean }
  | { is: 'other' }

/** A member of a module's Pinia store. */
export interface MemberTarget {
  module: VuexModuleNode
  member: string
}

/** A part of a module's state: those keys, or without them all of it. */
export interface StatePart {
  module: VuexModuleNode
  keys?: string[]
}

interface SitePosition {
  file: AppFile
  span: Span
  /** Those that it reaches, or may reach. */
  modules: VuexModuleNode[]
  /** How many of the check's known uses it stands for. */
  uses: number
  /** What the check says of a name here. */
  finding?: Diagnostic
  /** The moving function that it is in. */
  handler?: ModuleHandler
  /** Whether it is in a function that Vuex goes on calling with its own parameters. */
  isInVuexHandler?: boolean
}

export interface LeftSite extends SitePosition {
  form: 'left'
  /** Missing for a use that only follows from another place, such as one of a name in a table that Vuex keeps. */
  code?: PlaceCode
  /** The modules whose state objects it may replace with others. */
  replaces?: VuexModuleNode[]
}

export interface SiteSource {
  /** Where the expression starts. */
  root: Path
  origin: Origin
  /** The part of the expression that is the store itself. */
  store?: Path
}

export type SureForm =
  /** `path` is an expression, or else a pattern or a pattern's property that is to be taken out. */
  | ({ form: 'state'; path: Path } & StatePart & SiteSource)
  | ({ form: 'getter'; path: Path } & MemberTarget & SiteSource)
  | ({ form: 'call'; path: Path; kind: TypeKind; targets: MemberTarget[] } & SiteSource)
  /** A call whose name a ternary chooses. */
  | ({
      form: 'choice'
      path: Path
      kind: TypeKind
      module: VuexModuleNode
      sides: [side: Path, member: string][]
    } & SiteSource)
  /** An entry of a map helper, under `name`. An empty helper has one without `item`. */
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
  /** A function in a map helper or in `store.watch`, whose first `count` parameters go. */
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
  /** A component's member that only holds the store. */
  | { form: 'member'; property: Path; root: Path }
  | { form: 'binder'; text?: string }
  /** A read from a module's state, which came from another site. */
  | { form: 'derived' }

export type SureSite = SitePosition & SureForm
export type Site = LeftSite | SureSite
export type SiteOf<Form> = Extract<SureSite, { form: Form }>
/** A site whose code needs a Pinia store in the place of what it got from Vuex. */
export type Sourced = SiteOf<'state' | 'getter' | 'call' | 'choice'>
