// The order in which each entry loads the project's files, and the changes of imports that would disturb it.
import { isAbsolute } from 'node:path'
import { addTo, getOrInsert } from '../../../collections'
import { BRIDGE_FILE, SOURCE_FILE } from '../../../project/files'
import type { ModuleRequest } from '../../../syntax/requests'
import { propertyOf, propertyValueOf, variableOf } from '../../../syntax/values'
import { GLOBALS, packageNameOf, touchesOf } from '../effects'
import type { Touches } from '../effects'
import type { Texts } from '../texts'

const STYLE_FILE = /\.(\w*css|sass|less|styl)$/
const STYLES = '(styles)'
/** A bare import of a style or a package is a node of the graph too, named by this and its request. */
const BARE = 'import '

/** The files that a file loads before its own code runs, and those that it loads on demand. */
export interface FileImports {
  imports: string[]
  /** Through `require` and globs, which run after the imports. */
  calls: string[]
  later: string[]
}

/** The files that load with each changed file, in their order. */
export type Edges = Map<string, string[]>

export interface LoadSequence {
  starts: string[]
  /** The files in the order in which their code runs, each with its position. */
  positions: Map<string, number>
  /** For each file, the importer that is the first to load it. */
  parents: Map<string, string | undefined>
}

export function linksIn(texts: Texts, path: string): FileImports {
  if (path.startsWith(BARE)) return { imports: [], calls: [], later: [] }
  const links: FileImports = { imports: [], calls: [], later: [] }
  for (const each of texts.requestsOf(path)) {
    const target = texts.resolve(each.request, path)
    const isNow = each.isEager && !each.path?.functionParent && !isForTypes(path, each)
    const list = isNow ? links[each.path?.is('CallExpression') ? 'calls' : 'imports'] : links.later
    if (target && SOURCE_FILE.test(target)) list.push(target)
    else if (isNow && (STYLE_FILE.test(each.request) || !each.names.length))
      list.push(BARE + (target ?? each.request))
  }
  links.calls.push(...texts.graph.importedByPattern(path))
  return links
}

/** A part of a package, such as a locale, adds to that package. All of one may be a polyfill. */
function changedByImportOf(request: string): string {
  if (STYLE_FILE.test(request)) return STYLES
  const name = packageNameOf(request)
  return name === request || /polyfill|core-js|runtime|shim|\/(auto|register)$/.test(request)
    ? GLOBALS
    : name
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

/** The imports that lead from an entry to `file`, the outermost first. */
function routeTo(file: string, run: LoadSequence): [importer: string, target: string][] {
  const parent = run.parents.get(file)
  return parent ? [...routeTo(parent, run), [parent, file]] : []
}

export class LoadOrder {
  /** One for each entry, as the files are on disk. */
  readonly runs: LoadSequence[]
  private readonly links = new Map<string, FileImports>()
  private readonly touches = new Map<string, Touches>()

  constructor(
    private readonly texts: Texts,
    /** The Vuex store's file, or those of a folder that it is made of. */
    readonly storeFiles: string[],
  ) {
    const { graph } = texts
    const importers = new Set(storeFiles)
    for (const path of importers)
      for (const each of graph.possibleImportersOf(path)) importers.add(each)
    const inStore = this.walk(storeFiles).positions
    const reachedFrom = (path: string): string[] => [
      ...graph.reachedFrom([path], { withLater: true }),
    ]
    // A file that starts an app is an entry even if its own files import it.
    const starters = graph.search(/\b(create(SSR)?App|new Vue)\([^]*(mount\(|\bel:)/)
    const isEntry = (path: string): boolean => {
      if (path.endsWith('.vue') || graph.isTest(path)) return false
      const own = graph.importersOf(path)
      if (!own.length) return !inStore.has(path) || starters.includes(path)
      const reached =
        starters.includes(path) && /\b(main|app|entry)[\w-]*\.\w+$/.test(path)
          ? reachedFrom(path)
          : []
      return own.every((each) => reached.includes(each))
    }
    const entries = [...importers].filter(isEntry).map((entry) => [entry])
    this.runs = (entries.length ? entries : [[]]).map((entry) => {
      // Files that load on demand come after the store, unless the entry itself doesn't load that.
      const others = this.walk(entry).positions.has(storeFiles[0]) ? [] : entry.flatMap(reachedFrom)
      return this.walk([
        ...entry,
        ...others.flatMap((path) => this.linksOf(path).later),
        ...storeFiles,
      ])
    })
  }

  linksOf(path: string): FileImports {
    return getOrInsert(this.links, path, () => linksIn(this.texts, path))
  }

  edgesOf(path: string, edges?: Edges): string[] {
    return edges?.get(path) ?? [...this.linksOf(path).imports, ...this.linksOf(path).calls]
  }

  /** Loads `starts` as a browser would, with `edges` in the place of those files' own imports. */
  walk(starts: string[], edges?: Edges): LoadSequence {
    const run: LoadSequence = { starts, positions: new Map(), parents: new Map() }
    const load = (path: string, importer?: string): void => {
      if (run.parents.has(path)) return
      run.parents.set(path, importer)
      for (const each of this.edgesOf(path, edges)) load(each, path)
      run.positions.set(path, run.positions.size)
    }
    for (const path of starts) load(path)
    return run
  }

  /** The effects of loading a file, with those of its styles. */
  touchesOf(path: string): Touches {
    return getOrInsert(this.touches, path, () => {
      if (path.startsWith(BARE))
        return new Map([[changedByImportOf(path.slice(BARE.length)), true]])
      const program = this.texts.programOf(path)
      const touches: Touches = program ? touchesOf(this.texts, path, program) : new Map()
      if (this.storeFiles.includes(path))
        for (const [name, isWrite] of this.touchesOfCreation())
          touches.set(name, isWrite || !!touches.get(name))
      // Scoped styles of two components meet only on a child's root, and a child loads first.
      const styles = path.endsWith('.vue') && this.texts.textOf(path).match(/^<style\b.*/gm)
      return styles
        ? touches.set(
            STYLES,
            styles.some((tag) => !/\b(scoped|module)\b/.test(tag)),
          )
        : touches
    })
  }

  /** Making the store calls its plugins, and each module's `state` function. */
  private touchesOfCreation(): [string, boolean][] {
    const { texts } = this
    return [...this.walk(this.storeFiles).positions.keys()]
      .filter((path) => !path.startsWith(BARE) && !path.endsWith('.vue') && !BRIDGE_FILE.test(path))
      .filter((path) => /\b(state|plugins)\s*[:(,}]/.test(texts.textOf(path)))
      .flatMap((file) =>
        (texts.programOf(file)?.descendants('ObjectExpression') ?? [])
          .flatMap((options) =>
            ['state', 'plugins'].flatMap((key) => propertyOf(options, key) ?? []),
          )
          .map((property) => texts.values.at(file, propertyValueOf(property))),
      )
      .flatMap(({ file, path }) =>
        path.is('ArrayExpression')
          ? path.list('elements').map((each) => texts.values.at(file, each))
          : { file, path },
      )
      .flatMap(({ file, path }) =>
        path.isFunction() ? [...touchesOf(texts, file, path.get('body'))] : [],
      )
  }

  /** Whether `file` is first loaded by `importer`, and something may depend on its loading there. */
  isNeededEarly(importer: string, file: string): boolean {
    const acts = (path: string): boolean =>
      this.storeFiles.includes(path) ||
      [...this.touchesOf(path)].some(
        ([name, isWrite]) =>
          name !== path && (isWrite || !isAbsolute(name) || this.isChangedAtLoad(name)),
      )
    const loadedThrough = (run: LoadSequence): string[] =>
      [...run.positions.keys()].filter((path) =>
        routeTo(path, run).some(([, each]) => each === file),
      )
    return this.runs.some(
      (run) => run.parents.get(file) === importer && loadedThrough(run).some(acts),
    )
  }

  private isChangedAtLoad(file: string): boolean {
    return this.texts.graph.importersOf(file).some((each) => this.touchesOf(each).get(file))
  }

  /**
   * Takes changes out of `edges` until no entry loads in a way that matters, and returns their files.
   * A new import is taken out by itself. For any other change, the file gets all its old imports back.
   */
  revertDisturbances(edges: Edges): Set<string> {
    const reverted = new Set<string>()
    for (let at = 0; at < this.runs.length; at++) {
      const before = this.runs[at]
      const after = this.walk(before.starts, edges)
      const swap = this.findSwap(before, after, edges)
      if (!swap) continue
      const [early, late] = swap
      const added = routeTo(early, after).filter(([from, to]) => !this.edgesOf(from).includes(to))
      const isOwn = ([, to]: string[]): boolean =>
        !routeTo(late, after).some(([, each]) => each === to)
      const [importer, target] = added.find(isOwn) ?? added.at(-1) ?? []
      const suspects = [...routeTo(early, before), ...routeTo(late, before)].map(([from]) => from)
      const culprit =
        importer ?? suspects.findLast((path) => edges.has(path)) ?? [...edges.keys()][0]
      if (importer)
        edges.set(
          importer,
          edges.get(importer)!.filter((each) => each !== target),
        )
      else edges.delete(culprit)
      reverted.add(culprit)
      // The runs that have passed may have relied on that import.
      at = -1
    }
    return reverted
  }

  /** The first file that now runs before one that it has to follow, and that other file. */
  private findSwap(
    before: LoadSequence,
    after: LoadSequence,
    edges: Edges,
  ): [string, string] | undefined {
    const order = [...before.positions.keys()]
    const dropped = order.filter((path) => !after.positions.has(path))
    const lost = dropped.find((path) =>
      [...this.touchesOf(path)].some(([name, isWrite]) => isWrite && name !== path),
    )
    if (lost) return [lost, lost]

    const done = new Set(dropped)
    const touchers = new Map<string, string[]>()
    let [firstWaiting, indexed] = [0, 0]
    for (const path of after.positions.keys()) {
      done.add(path)
      while (done.has(order[firstWaiting])) firstWaiting++
      const position = before.positions.get(path) ?? 0
      if (position <= firstWaiting) continue
      for (indexed = Math.max(indexed, firstWaiting); indexed < position; indexed++)
        for (const name of done.has(order[indexed]) ? [] : this.touchesOf(order[indexed]).keys())
          if (name !== order[indexed]) addTo(touchers, name, order[indexed])

      const ranBefore = (other: string): boolean => before.positions.get(other)! < position
      for (const [name, isWrite] of this.touchesOf(path)) {
        const clashes = (other: string): boolean => isWrite || !!this.touchesOf(other).get(name)
        const late = touchers
          .get(name)
          ?.find((other) => !done.has(other) && ranBefore(other) && clashes(other))
        if (late) return [path, late]
      }
      // A file can only overtake one that it imports if a circle is entered at another file than before.
      const imported = new Set([path])
      for (const each of imported) {
        if (!done.has(each)) return [path, each]
        for (const next of this.edgesOf(each))
          if (ranBefore(next) && (edges.get(each)?.includes(next) ?? true)) imported.add(next)
      }
    }
    return undefined
  }
}
