// The types of a migration plan. The rewrite phase reads the plan, and never changes it.
import type { Location } from '../../../diagnostics/diagnostic'
import type * as t from '../../../syntax/ast'
import type { Path } from '../../../syntax/path'
import type { Texts } from '../../changes/texts'
import type { AppAnalysis } from '../analyze'
import type { AppFile } from '../analyze/app'
import type { ModuleDefinition, StayReason } from '../analyze/definition'
import type { ModuleHandler } from '../analyze/handlers'
import type { VuexModuleNode } from '../analyze/modules'
import type { Site, SiteOf, RewritableSite } from '../analyze/site'
import type { PlaceCode } from '../reasons'

/** The ways in which the next plan can restrict a file whose new text has failed, mildest first. */
export const RESTRICTION_LEVELS = [
  'imports from the store file',
  'same imports',
  'untouched',
] as const

/** Maps each file that failed in an earlier plan to its restriction, and to that failure. */
export type FileRestrictions = Map<
  string,
  { level: (typeof RESTRICTION_LEVELS)[number]; code: PlaceCode; message: string }
>

export const isUntouched = (restrictions: FileRestrictions, path: string): boolean =>
  restrictions.get(path)?.level === 'untouched'

export interface ModuleChoices {
  moving: ModuleDefinition[]
  /** The modules that move in this run, and those that an earlier run has moved. */
  onPinia: Set<VuexModuleNode>
  stays: Map<VuexModuleNode, StayReason[]>
  /** Whether every module that isn't empty is on Pinia. */
  isAllMoved: boolean
}

/** How a file imports a Pinia store's function. */
export interface PlannedImport {
  /** The file to import: the Pinia store's own, or the Vuex store's, which then re-exports it. */
  from: string
  /** Whether the import is initialized by the time that the importer's top-level code runs. */
  isReady: boolean
}

/** The planned imports, keyed by the importer and then by the file that it needs. */
export type PlannedImports = Map<string, Map<string, PlannedImport>>

export interface SiteChoices {
  rewritten: RewritableSite[]
  /** The sites that stay on the bridge. Those with a code are listed in the report. */
  refused: Map<Site, PlaceCode | undefined>
  imports: PlannedImports
  /** Whether a plugin, a wrapper or a subscriber may observe commits and dispatches. */
  isObserved: boolean
}

export interface Choices extends ModuleChoices, SiteChoices {
  analysis: AppAnalysis
  asked: Set<VuexModuleNode>
  restrictions: FileRestrictions
}

/** How the code at a site gets a Pinia store. */
export type StoreAccess =
  /** The store is `this`, or is in a variable or a member that already exists. */
  | { by: 'code'; code: string }
  /** The store is in a variable or a member that the rewrite adds. */
  | { by: 'name'; prefix: '' | 'this.' }
  /**
   * The store's function is called at the site. `pinia` is the argument's code, or says to pass the
   * Pinia that the app exports.
   */
  | { by: 'call'; pinia: string | { isExported: true } }

export interface NewVariable {
  module: VuexModuleNode
  /**
   * Either a function, which declares the variable first thing, or a block, which declares it above
   * the statement `at`.
   */
  scope: t.Node
  at: Path
  value: StoreAccess
}

export interface Accesses {
  bySite: Map<RewritableSite, Map<VuexModuleNode, StoreAccess>>
  variables: NewVariable[]
  /** The stores to add as members to each component's options, class or `<script setup>`. */
  members: Map<t.Node, { owner: Path; modules: Set<VuexModuleNode> }>
  /** The handlers whose new code uses `this`, and which therefore can't be arrow functions. */
  needThis: Set<ModuleHandler>
}

/**
 * An entry of a Vuex map helper. It becomes an entry of Pinia's helper, or a plain computed
 * property or method. That is written as `...{ member }` if its key would be a duplicate.
 */
export interface HelperEntry {
  site: SiteOf<'mapped' | 'function'>
  becomes: 'mapped' | 'member' | 'spread member'
}

export interface FilePlan extends Accesses {
  sites: RewritableSite[]
  /** The references to variables and to `this` that the rewrite replaces. */
  gone: Set<t.Node>
  /** The reads of a getter's `state` parameter that stay, as Pinia passes the store there. */
  ownReads: Set<RewritableSite>
  /** Maps each destructuring pattern to its parts that become declarations of their own. */
  patterns: Map<t.Node, SiteOf<'state' | 'getter'>[]>
  /** The AST nodes of all the parts in `patterns`. */
  takenOut: Set<t.Node>
  /** Maps each call of a map helper to its entries that move. */
  helpers: Map<t.Node, HelperEntry[]>
}

export interface BridgeUse {
  code: PlaceCode
  location: Location
  modules: VuexModuleNode[]
}

export interface MigrationPlan extends Choices {
  /** The modules whose state has to stay a single object, created at the same time as before. */
  sharedStates: Set<VuexModuleNode>
  left: BridgeUse[]
  uses: { moved: number; left: number }
  fileOf(file: AppFile): FilePlan
}

/** A place that still needs the bridge after every site has moved. `location` refers to `texts`. */
export type Remnant = Pick<BridgeUse, 'code' | 'location'> & { texts: Texts }
