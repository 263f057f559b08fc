// Simulates the order in which each entry point loads the project's files, and finds the changes to
// imports that would reorder files which depend on each other's side effects.
import { isAbsolute } from 'node:path'
import { addTo, getOrInsert } from '../../../collections'
import { BRIDGE_FILE, SOURCE_FILE } from '../../../project/files'
import type { ModuleRequest } from '../../../syntax/requests'
import { propertyOf, propertyValueOf, variableOf } from '../../../syntax/values'
import { GLOBALS, packageNameOf, touchesOf } from '../effects'
import type { Touches } from '../effects'
import type { Texts } from '../texts'

const STYLE_FILE = /\.(\w*css|sass|less|styl)$/
/** The key in `Touches` for the page's styles, where the order of style sheets matters. */
const STYLES = '(styles)'
/**
 * The prefix of the graph nodes for side-effect imports that aren't source files, such as
 * `import './a.css'` or `import 'core-js'`.
 */
const BARE = 'import '

/** The files that one file loads, grouped by when they load. */
export interface FileImports {
  /** Static imports, which load before the file's own code runs. */
  imports: string[]
  /** Files loaded by a top-level `require` or by a glob, which come after the static imports. */
  calls: string[]
  /** Files that don't load at startup, such as those of `import()` and of type-only imports. */
  later: string[]
}

/** Maps each changed file to the files that it loads at startup, in order. */
export type Edges = Map<string, string[]>

export interface LoadSequence {
  starts: string[]
  /** Maps each file to its position in the order of execution, and is sorted in that order. */
  positions: Map<string, number>
  /** Maps each file to the importer that loads it first. */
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

/**
 * Returns the key in `Touches` that a side-effect import modifies. A subpath such as
 * `dayjs/locale/de` modifies its package. A whole package may be a polyfill, which sets globals.
 */
function changedByImportOf(request: string): string {
  if (STYLE_FILE.test(request)) return STYLES
  const name = packageNameOf(request)
  return name === request || /polyfill|core-js|runtime|shim|\/(auto|register)$/.test(request)
    ? GLOBALS
    : name
}

/** Whether an import is used only for types, in which case TypeScript removes it. */
function isForTypes(file: string, { path }: ModuleRequest): boolean {
  const specifiers =
    /\.[cm]?tsx?$/.test(file) && path?.is('ImportDeclaration') ? path.list('specifiers') : []
  return (
    specifiers.length > 0 &&
    specifiers.every((each) => !variableOf(each.get('local'))?.references.length)
  )
}

/** Returns the chain of imports through which `file` is first loaded, starting at the entry. */
function routeTo(file: string, run: LoadSequence): [importer: string, target: string][] {
  const parent = run.parents.get(file)
  return parent ? [...routeTo(parent, run), [parent, file]] : []
}

export class LoadOrder {
  /** The load sequence of each entry point, before any change. */
  readonly runs: LoadSequence[]
  private readonly links = new Map<string, FileImports>()
  private readonly touches = new Map<string, Touches>()

  constructor(
    private readonly texts: Texts,
    /** The Vuex store's file. For a Nuxt store, this is the folder followed by the files in it. */
    readonly storeFiles: string[],
  ) {
    const entries = this.findEntries().map((entry) => [entry])
    this.runs = (entries.length ? entries : [[]]).map((entry) => {
      // Lazily loaded files run after the store, so they matter only if the entry doesn't load it.
      const loadsStore = this.walk(entry).positions.has(storeFiles[0])
      const others = loadsStore ? [] : entry.flatMap((path) => this.reachedFrom(path))
      return this.walk([
        ...entry,
        ...others.flatMap((path) => this.linksOf(path).later),
        ...storeFiles,
      ])
    })
  }

  /** Returns the entry points that import the store, directly or not. */
  private findEntries(): string[] {
    const { graph } = this.texts
    const importers = new Set(this.storeFiles)
    for (const path of importers)
      for (const each of graph.possibleImportersOf(path)) importers.add(each)
    const inStore = this.walk(this.storeFiles).positions
    // Matches `createApp(App).mount(` and `new Vue({ el:`.
    const starters = graph.search(/\b(create(SSR)?App|new Vue)\([^]*(mount\(|\bel:)/)
    return [...importers].filter((path) => {
      if (path.endsWith('.vue') || graph.isTest(path)) return false
      const own = graph.importersOf(path)
      if (!own.length) return !inStore.has(path) || starters.includes(path)
      // A `main.js` that mounts an app is an entry even if files that it loads import it back.
      const isMain = starters.includes(path) && /\b(main|app|entry)[\w-]*\.\w+$/.test(path)
      const reached = isMain ? this.reachedFrom(path) : []
      return own.every((each) => reached.includes(each))
    })
  }

  private reachedFrom(path: string): string[] {
    return [...this.texts.graph.reachedFrom([path], { withLater: true })]
  }

  linksOf(path: string): FileImports {
    return getOrInsert(this.links, path, () => linksIn(this.texts, path))
  }

  edgesOf(path: string, edges?: Edges): string[] {
    return edges?.get(path) ?? [...this.linksOf(path).imports, ...this.linksOf(path).calls]
  }

  /** Simulates loading `starts` as ES modules. `edges` overrides the imports of the files in it. */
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

  /** Returns the state that a file reads and writes when it loads, including the page's styles. */
  touchesOf(path: string): Touches {
    return getOrInsert(this.touches, path, () => {
      if (path.startsWith(BARE))
        return new Map([[changedByImportOf(path.slice(BARE.length)), true]])
      const program = this.texts.programOf(path)
      const touches: Touches = program ? touchesOf(this.texts, path, program) : new Map()
      if (this.storeFiles.includes(path))
        for (const [name, isWrite] of this.touchesOfCreation())
          touches.set(name, isWrite || !!touches.get(name))
      // Scoped styles count only as a read. Those of two components can conflict only on a child's
      // root element, and a child always loads before its parent.
      const styles = path.endsWith('.vue') && this.texts.textOf(path).match(/^<style\b.*/gm)
      return styles
        ? touches.set(
            STYLES,
            styles.some((tag) => !/\b(scoped|module)\b/.test(tag)),
          )
        : touches
    })
  }

  /** Returns the effects of creating the store, which calls its plugins and `state` functions. */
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

  /**
   * Whether `importer` is the first to load `file`, and loading it later could change behaviour.
   */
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
   * Reverts changes in `edges` until every entry loads in a safe order, and returns the files whose
   * changes were reverted. If a new import causes a problem, only that import is removed. Otherwise
   * the file gets all its original imports back.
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
      // Start over, as the entries that have passed may have relied on the reverted import.
      at = -1
    }
    return reverted
  }

  /**
   * Finds the first file that `edges` make run before a file that it depends on, and returns both.
   * A file with side effects that doesn't load at all any more is returned twice.
   */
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
    // Maps each key of `Touches` to the overtaken files that use it. It is filled on demand.
    const touchers = new Map<string, string[]>()
    // `firstWaiting` is the old position of the first file that hasn't run yet in the new order.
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
      const overtaken = this.findImportNotRun(path, done, edges, ranBefore)
      if (overtaken) return [path, overtaken]
    }
    return undefined
  }

  /**
   * Finds a direct or transitive import of `path` that ran before it in the old order, but isn't
   * `done` yet. That happens only if an import cycle is entered at a different file.
   */
  private findImportNotRun(
    path: string,
    done: Set<string>,
    edges: Edges,
    ranBefore: (other: string) => boolean,
  ): string | undefined {
    const imported = new Set([path])
    for (const each of imported) {
      if (!done.has(each)) return each
      for (const next of this.edgesOf(each))
        if (ranBefore(next) && (edges.get(each)?.includes(next) ?? true)) imported.add(next)
    }
    return undefined
  }
}
