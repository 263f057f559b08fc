// Runs the files that define Pinia stores, and records each store's members.
import { AsrError } from '../../../diagnostics/diagnostic'
import { exportsIn } from '../../../syntax/exports'
import { variableOf } from '../../../syntax/values'
import type { Table } from '../adapters/types'
import type { Survey } from '../survey'
import type { PiniaFailure, PiniaKind, PiniaShape } from '../types'
import { contentsOf } from './pinia-contents'
import { Realm } from './realm'
import type { Packages, Workspace } from './realm'
import { storePackages } from './recorded-store'
import { isObject, isUnknown } from './stand-in'

interface PiniaDefinition {
  id: string
  /** The store's options, or its setup function. */
  body: unknown
  /** The `useStore` function that `defineStore` returned. */
  use: object
}

export interface ReadStore {
  shape: PiniaShape
  /** The initial state, from which `asr-bind-config` reads. */
  state: Table
}

/** One run of the Pinia files, in which every unknown condition gets the same guess. */
class PiniaRun {
  readonly realm: Realm
  readonly failures: PiniaFailure[] = []
  private readonly definitions: PiniaDefinition[] = []
  private readonly refs = new WeakMap<object, PiniaKind>()

  constructor(workspace: Workspace, guess: boolean) {
    const reactivity = this.createReactivityStubs()
    const defineStore = (first: unknown, second: unknown): object => {
      const use = (): unknown => this.realm.unknown()
      // Pinia 2 also takes the id among the options.
      const [id, body] = isObject(first) ? [first.id, first] : [first, second]
      if (typeof id === 'string' && !isUnknown(id)) this.definitions.push({ id, body, use })
      return use
    }
    const others = storePackages([])
    const packages: Packages = (request, importer, realm) => {
      if (request === 'pinia') return { defineStore }
      if (request === '#imports') return { defineStore, ...reactivity }
      if (!/^(vue|vue-demi|@vue\/composition-api)$/.test(request))
        return others(request, importer, realm)
      return { ...others('vue', importer, realm), ...reactivity }
    }
    // The stubs are globals too, because a framework or a plugin may auto-import them.
    this.realm = new Realm(workspace, packages, guess, { defineStore, ...reactivity })
  }

  /** Creates stubs of Vue's reactivity functions, which record the kind of each ref in `refs`. */
  private createReactivityStubs(): Table {
    const marked = (kind: PiniaKind, value: unknown): object => {
      const ref = { value }
      this.refs.set(ref, kind)
      return ref
    }
    const ref = (value: unknown): object => marked('state', value)
    const readonly = (given: unknown): object =>
      marked('readonly', this.refs.has(given as object) ? (given as Table).value : given)
    return {
      ref,
      shallowRef: ref,
      readonly,
      shallowReadonly: (given: unknown) =>
        this.refs.has(given as object) ? marked('getters', (given as Table).value) : given,
      computed: (given: unknown) =>
        marked(isObject(given) && given.set ? 'writable getter' : 'getters', this.realm.unknown()),
      reactive: (value: unknown) => value,
      toRefs: (object: Table) =>
        Object.fromEntries(Object.entries(object).map(([key, value]) => [key, ref(value)])),
    }
  }

  /** Runs the files in order, and returns their stores, each with the export that provides it. */
  async storesIn(files: string[], survey: Survey): Promise<ReadStore[]> {
    const places = new Map<PiniaDefinition, { file: string; exportName?: string }>()
    const isNew = (each: PiniaDefinition): boolean => !places.has(each)
    for (const file of files) {
      const before = this.definitions.length
      const loaded = await this.tryLoad(file)
      // Drop the stores of a file that failed, so that a binder reports the failure rather than a
      // missing export.
      if (!loaded) this.definitions.length = before
      const exports = Object.entries(loaded ?? {})
      // A later file may use a factory through an auto-import, so make these exports global.
      if (survey.pinia.factoriesIn(file).length) this.realm.context.addGlobals({ ...loaded })
      for (const definition of this.definitions.filter(isNew)) places.set(definition, { file })
      for (const [exportName, value] of exports) {
        const definition = this.definitions.find(({ use }) => use === value)
        // A file may re-export another file's store. Prefer the file that declares it.
        const isOwn =
          definition && (!places.get(definition)!.exportName || this.declares(file, exportName))
        if (isOwn) places.set(definition, { file, exportName })
      }
    }
    return [...places].map(([definition, place]) => {
      const { names, state, source } = contentsOf(definition.body, this.realm, this.refs)
      const importsComponents = survey.leadsToComponents(place.file)
      const isSetup = typeof definition.body === 'function'
      return {
        shape: { id: definition.id, ...place, importsComponents, names, isSetup, source },
        state,
      }
    })
  }

  /** Whether `file` exports `name` from a variable of its own, rather than re-exporting it. */
  private declares(file: string, name: string): boolean {
    const { script } = this.realm.graph.files.onDisk(file)!.parsed
    const own = exportsIn(script.path).named.get(name)
    return !!own && !('request' in own) && variableOf(own)?.isImport === false
  }

  /**
   * Returns a file's exports, or records its failure and returns undefined. The failure is reported
   * only at a binder that may need the file.
   */
  private async tryLoad(file: string): Promise<Table | undefined> {
    const { realm } = this
    try {
      const exports = await realm.loadAndWait(file)
      if (realm.failures.has(file)) throw realm.failures.get(file)!
      return isObject(exports) ? exports : {}
    } catch (error) {
      if (!(error instanceof AsrError)) throw error
      const strings = realm.graph.files.textOf(file)?.match(/(?<=['"`])[^\s'"`]+(?=['"`])/g) ?? []
      this.failures.push({ failure: error.diagnostic, strings: [...strings] })
      return undefined
    }
  }
}

/**
 * Reads all Pinia stores. If a condition is unknown, the files run once for each outcome, and a
 * store gets the names from both runs.
 */
export async function readPiniaStores(
  workspace: Workspace,
  survey: Survey,
  named: string[],
): Promise<{ stores: ReadStore[]; failures: PiniaFailure[] }> {
  const own = survey.piniaFiles
  const files = [...new Set([...own, ...named, ...survey.pinia.inWorkspace()])]
  if (!files.length) return { stores: [], failures: [] }
  const run = new PiniaRun(workspace, true)
  const found = await run.storesIn(files, survey)
  // A package's store may be found twice: in its source, and in the build that the app imports.
  const stores = found.filter(
    ({ shape }, at) =>
      own.includes(shape.file) || found.findIndex((other) => other.shape.id === shape.id) === at,
  )
  const others = run.realm.hasGuessed
    ? await new PiniaRun(workspace, false).storesIn(files, survey)
    : []
  for (const other of others) {
    const same = stores.find(({ shape }) => shape.id === other.shape.id)
    if (same) same.shape.names = new Map([...other.shape.names, ...same.shape.names])
    else stores.push(other)
  }
  return { stores, failures: run.failures }
}
