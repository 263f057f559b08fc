// What a plan holds. The rewrite only reads it.
import type { Texts } from '../../changes/texts'
import type * as t from '../../../syntax/ast'
import type { Location } from '../../../diagnostics/diagnostic'
import type { Path } from '../../../syntax/path'
import type { AppAnalysis } from '../analyze'
import type { AppFile } from '../analyze/app'
import type { ModuleDefinition, Stay } from '../analyze/definition'
import type { ModuleHandler } from '../analyze/handlers'
import type { VuexModuleNode } from '../analyze/modules'
import type { Site, SiteOf, SureSite } from '../analyze/site'
import type { PlaceCode } from '../reasons'

/** What the next plan does about a file whose new text has failed, from the mildest on. */
export const REMEDIES = ['imports from the store file', 'same imports', 'untouched'] as const

export type Setbacks = Map<
  string,
  { remedy: (typeof REMEDIES)[number]; code: PlaceCode; message: string }
>

export const isUntouched = (setbacks: Setbacks, path: string): boolean =>
  setbacks.get(path)?.remedy === 'untouched'

export interface ModuleChoices {
  moving: ModuleDefinition[]
  /** With the modules that an earlier run has moved. */
  onPinia: Set<VuexModuleNode>
  stays: Map<VuexModuleNode, Stay[]>
  /** Whether every module that has anything is on Pinia. */
  isAllMoved: boolean
}

/** How a file imports a store's function. */
export interface Admission {
  /** The store's own file, or the Vuex store's, which then exports it too. */
  from: string
  /** Whether the import has its value by the time that the importer's own code runs. */
  isReady: boolean
}

/** By each importer, and then by each file that it needs. */
export type Admissions = Map<string, Map<string, Admission>>

export interface SiteChoices {
  rewritten: SureSite[]
  /** The other sites, each with its code if it is to be listed. */
  refused: Map<Site, PlaceCode | undefined>
  imports: Admissions
  /** Whether something may hear the commits and dispatches. */
  isObserved: boolean
}

export interface Choices extends ModuleChoices, SiteChoices {
  analysis: AppAnalysis
  asked: Set<VuexModuleNode>
  setbacks: Setbacks
}

/** How code gets hold of a Pinia store. */
export type StoreAccess =
  /** As `this`, or as a variable or a member that the file has already. */
  | { by: 'code'; code: string }
  /** As a variable or a member that the file gains. */
  | { by: 'name'; prefix: '' | 'this.' }
  /** By a call of the store's function, with that code as its argument, or with the store file's `pinia`. */
  | { by: 'call'; pinia: string | { isExported: true } }

export interface NewVariable {
  module: VuexModuleNode
  /** A function, at whose start it stands, or a block, where it stands before the statement `at`. */
  scope: t.Node
  at: Path
  value: StoreAccess
}

export interface Accesses {
  bySite: Map<SureSite, Map<VuexModuleNode, StoreAccess>>
  variables: NewVariable[]
  /** The stores that a component's options, class or `<script setup>` gain as members. */
  members: Map<t.Node, { owner: Path; modules: Set<VuexModuleNode> }>
  /** The handlers in which one of these needs `this`. */
  needThis: Set<ModuleHandler>
}

/** An entry of Vuex's map helper goes into Pinia's, or is written out, and inside a spread if its key is taken. */
export interface HelperEntry {
  site: SiteOf<'mapped' | 'function'>
  becomes: 'mapped' | 'member' | 'spread member'
}

export interface FilePlan extends Accesses {
  sites: SureSite[]
  /** The reads of variables and of `this` that are rewritten. */
  gone: Set<t.Node>
  /** The reads of a getter's first parameter, which can stay as Pinia passes the store there. */
  ownReads: Set<SureSite>
  /** By a pattern, its parts that become declarations of their own. */
  patterns: Map<t.Node, SiteOf<'state' | 'getter'>[]>
  takenOut: Set<t.Node>
  /** By each call of a map helper, its entries that move. */
  helpers: Map<t.Node, HelperEntry[]>
}

export interface BridgeUse {
  code: PlaceCode
  location: Location
  modules: VuexModuleNode[]
}

export interface MigrationPlan extends Choices {
  /** The modules whose state has to stay one object, made when it was. */
  sharedStates: Set<VuexModuleNode>
  left: BridgeUse[]
  uses: { moved: number; left: number }
  fileOf(file: AppFile): FilePlan
}

/** A place that keeps the bridge although every use has moved. Its location is one in `texts`. */
export type Remnant = Pick<BridgeUse, 'code' | 'location'> & { texts: Texts }
