// Plays the loading of each entry through, to tell which imports can be added or taken out.
import { isAbsolute } from 'node:path'
import { addTo, getOrInsert } from '../../collections'
import { SOURCE_FILE } from '../../files'
import type { ModuleGraph } from '../../files/graph'
import type { ModuleRequest } from '../../syntax/requests'
import { variableOf } from '../../syntax/values'
import { Effects, GLOBALS } from './effects'
import type { Touches } from './effects'

const STYLE = /\.(\w*css|sass|less|styl)$/
const STYLES = '(styles)'

interface Links {
  eager: string[]
  /** What a glob takes. It loads after the imports. */
  globbed: string[]
  later: string[]
  /** Through its styles, and its imports of styles and polyfills. */
  touches: Touches
}

/** How a file may import a store's function. */
export interface Admission {
  /** The store's own file, or the Vuex store's, which then exports it too. */
  from: string
  /** Whether it has its value by the time that the importer's own code runs. */
  isReady: boolean
  /** Whether it has loaded before the importer starts to, so that the import may stand anywhere. */
  isLoadedFirst: boolean
}

/** By each importer, and then by each file that it wants. */
export type Admissions = Map<string, Map<string, Admission>>

export class LoadOrder {
  readonly effects: Effects
  private readonly links = new Map<string, Links>()
  private readonly touches = new Map<string, Touches>()
  /** For each entry, the files that start its loading, and all files in the order in which they run. */
  private readonly runs: { starts: string[]; order: Map<string, number> }[]
  /** By each `importer → file` that is the first to load a file, those that load through it. */
  private readonly loadedThrough = new Map<string, string[]>()

  constructor(
    private readonly graph: ModuleGraph,
    /** The Vuex store's file, or those of a folder that it is made of. */
    private readonly storeFiles: string[],
  ) {
    this.effects = new Effects(graph)
    const importers = new Set(storeFiles)
    for (const path of importers)
      for (const each of graph.possibleImportersOf(path)) importers.add(each)
    const inStore = new Set(this.walk(storeFiles))
    const isEntry = (path: string): boolean =>
      !path.endsWith('.vue') &&
      !graph.isTest(path) &&
      !inStore.has(path) &&
      !graph.importersOf(path).length
    const entries = [...importers].filter(isEntry).map((entry) => [entry])
    this.runs = (entries.length ? entries : [[]]).map((entry) => {
      // What is loaded on demand comes after the store, unless the entry itself doesn't load that.
      const loadsStore = this.walk(entry).includes(storeFiles[0])
      const later = loadsStore ? [] : [...graph.reachedFrom(entry, { withLater: true })]
      const starts = [...entry, ...later.flatMap((path) => this.linksOf(path).later), ...storeFiles]
      const order = this.walk(starts, new Set(), (edge, files) =>
        this.loadedThrough.set(edge, files),
      )
      return { starts, order: new Map(order.map((path, at) => [path, at])) }
    })
  }

  /** Those of the `wanted` imports that change nothing but the order of files that don't bear on each other. */
  admit(
    wanted: Map<string, Set<string>>,
    ownFiles: Set<string>,
    mayBecomeCircle: boolean,
  ): Admissions {
    const [storeFile] = this.storeFiles
    const admissions: Admissions = new Map()
    function add(importer: string, target: string, from: string): void {
      const own = getOrInsert(admissions, importer, () => new Map())
      own.set(target, { from, isReady: true, isLoadedFirst: true })
    }
    // A circle of imports has to be entered where it was, so then the store's file exports the stores.
    const isCircle =
      this.storeFiles.length === 1 && (mayBecomeCircle || this.leadsBackTo(storeFile, wanted))
    const indirect = new Set<string>()
    for (const [importer, targets] of wanted) {
      for (const target of targets) {
        const isIndirect = isCircle && ownFiles.has(target) && !ownFiles.has(importer)
        add(importer, target, isIndirect ? storeFile : target)
        if (isIndirect && target !== storeFile) indirect.add(target)
      }
    }
    // In the order in which they load, as a glob may be all that loads them today.
    for (const target of this.walk([storeFile]).filter((each) => indirect.has(each)))
      add(storeFile, target, target)
    for (const run of this.runs) this.play(run, admissions)
    for (const own of admissions.values())
      for (const [target, { from }] of own)
        if (from !== target && !admissions.get(from)!.has(target)) own.delete(target)
    return admissions
  }

  isStoreFile(path: string): boolean {
    return this.storeFiles.includes(path)
  }

  /** Whether `file` is first loaded by `importer`, and something may depend on its loading there. */
  isNeededEarly(importer: string, file: string): boolean {
    const acts = (path: string): boolean =>
      this.storeFiles.includes(path) ||
      [...this.touchesOf(path)].some(
        ([name, isWrite]) => name !== path && (isWrite || !isAbsolute(name)),
      )
    return !!this.loadedThrough.get(`${importer} → ${file}`)?.some(acts)
  }

  /** Whether `touches` come out the same when the store is made as when `file` loads. */
  isSameUntilStore(file: string, touches: Touches): boolean {
    if (!touches.size) return true
    const between = new Set(this.walk(this.storeFiles))
    const changes = (path: string): boolean =>
      [...this.touchesOf(path, false)].some(([name, isWrite]) => isWrite && touches.has(name))
    const last = (order: Map<string, number>): number => order.get(file) ?? 0
    return (
      ![...touches.values()].includes(true) &&
      !this.runs.some(({ order }) =>
        [...between].some((path) => order.get(path)! >= last(order) && changes(path)),
      )
    )
  }

  private play({ starts, order }: LoadOrder['runs'][0], admissions: Admissions): void {
    const [started, done] = [new Set<string>(), new Set<string>()]
    const files = [...order.keys()]
    let firstWaiting = 0
    const mayLoadNow = (target: string): boolean => {
      const trial = this.walk([target], started)
      const passed = new Set<string>()
      while (done.has(files[firstWaiting])) firstWaiting++
      const touchers = new Map<string, string[]>()
      let reach = firstWaiting
      return trial.every((path) => {
        for (; reach < (order.get(path) ?? 0); reach++) {
          if (done.has(files[reach]) || passed.has(files[reach])) continue
          for (const name of this.touchesOf(files[reach]).keys())
            addTo(touchers, name, files[reach])
        }
        passed.add(path)
        const isOvertaken = (other: string): boolean =>
          !passed.has(other) && order.get(other)! < order.get(path)!
        return [...this.touchesOf(path)].every(([name, isWrite]) =>
          (touchers.get(name) ?? []).every(
            (other) => !isOvertaken(other) || !(isWrite || this.touchesOf(other).get(name)),
          ),
        )
      })
    }
    const load = (path: string): void => {
      if (started.has(path)) return
      started.add(path)
      const own = admissions.get(path) ?? new Map<string, Admission>()
      for (const each of own.values()) each.isLoadedFirst &&= started.has(each.from)
      this.linksOf(path).eager.forEach(load)
      for (const [target, admission] of own) {
        if (started.has(admission.from) || mayLoadNow(admission.from)) load(admission.from)
        else own.delete(target)
        admission.isReady &&= done.has(admission.from) && done.has(target)
      }
      this.linksOf(path).globbed.forEach(load)
      done.add(path)
    }
    starts.forEach(load)
  }

  /** The files that `starts` load, in the order in which they run. */
  private walk(
    starts: string[],
    before = new Set<string>(),
    onFirst?: (edge: string, files: string[]) => void,
  ): string[] {
    const order: string[] = []
    const seen = new Set<string>()
    const load = (path: string, importer?: string): void => {
      if (seen.has(path) || before.has(path)) return
      const { eager, globbed } = this.linksOf(path)
      const count = order.length
      seen.add(path)
      for (const each of [...eager, ...globbed]) load(each, path)
      order.push(path)
      onFirst?.(`${importer} → ${path}`, order.slice(count))
    }
    for (const path of starts) load(path)
    return order
  }

  /** Whether a file that it loads imports it, or wants to. */
  private leadsBackTo(storeFile: string, wanted: Map<string, Set<string>>): boolean {
    return this.walk([storeFile]).some(
      (path) =>
        this.linksOf(path).eager.includes(storeFile) ||
        (path !== storeFile && wanted.get(path)?.has(storeFile)),
    )
  }

  /** What its loading touches. That gives its own exports their values. */
  private touchesOf(path: string, withOwn: boolean = true): Touches {
    const found = getOrInsert(this.touches, path, () => {
      const program = this.graph.programOf(path)
      const touches = new Map(this.linksOf(path).touches)
      return program ? this.effects.of(path, program, touches) : touches
    })
    return withOwn ? new Map(found).set(path, true) : found
  }

  private linksOf(path: string): Links {
    if (this.links.has(path)) return this.links.get(path)!
    const { graph } = this
    const known = graph.files.onDisk(path)
    // Scoped styles of two components meet only on a child's root, and a child loads first.
    const styles = path.endsWith('.vue') ? (known?.source.text.match(/^<style\b.*/gm) ?? []) : []
    const isGlobal = styles.some((tag) => !/\b(scoped|module)\b/.test(tag))
    const links: Links = {
      eager: [],
      globbed: graph.importedByPattern(path),
      later: [],
      touches: new Map(styles.length ? [[STYLES, isGlobal]] : []),
    }
    for (const each of graph.requestsOf(known)) {
      const target = graph.resolver.guess(each.request, path)
      const isNow = each.isEager && !each.path?.functionParent && !isForTypes(path, each)
      if (target && SOURCE_FILE.test(target)) links[isNow ? 'eager' : 'later'].push(target)
      else if (isNow && STYLE.test(each.request)) links.touches.set(STYLES, true)
      else if (isNow && !each.names.length) links.touches.set(GLOBALS, true)
    }
    this.links.set(path, links)
    return links
  }
}

/** TypeScript takes out an import of which only types are used. */
function isForTypes(file: string, { path }: ModuleRequest): boolean {
  const specifiers =
    /\.[cm]?tsx?$/.test(file) && path?.is('ImportDeclaration') ? path.list('specifiers') : []
  return (
    specifiers.length > 0 &&
    specifiers.every((each) => !variableOf(each.get('local'))?.references.length)
  )
}
