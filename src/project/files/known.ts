// A cache of the project's files, each with its AST and the results of analyzing it.
import QuickLRU from 'quick-lru'
import { Source } from '../../diagnostics/source'
import { parseFile } from '../../syntax/file'
import type { ParsedFile, TemplateSettings } from '../../syntax/file'
import { absolute, realPathOf } from '.'
import type { Dependencies, Tracker } from './tracker'

/** Marks a text as a bare script, even if its file name ends in `.vue`. */
export interface ScriptPart {
  lang?: string
  /**
   * Whether the script belongs to a component, as its `<script src>` or as a block that a loader
   * has extracted.
   */
  isComponent?: boolean
}

/** One version of a file. An edit creates a new `KnownFile`. */
export class KnownFile {
  private readonly facts = new WeakMap<object, { fact: unknown; dependencies: Dependencies }>()
  private tree: ParsedFile | undefined
  private real: string | undefined

  constructor(
    readonly source: Source,
    private readonly tracker: Tracker,
    private readonly parse: (file: KnownFile) => ParsedFile,
    readonly part: ScriptPart = {},
  ) {}

  /**
   * The parsed file. Its scripts are parsed on first access. Throws an `AsrError` if parsing fails.
   */
  get parsed(): ParsedFile {
    return (this.tree ??= this.parse(this))
  }

  /** The file's path with symbolic links resolved, by which the project knows it. */
  get realPath(): string {
    return (this.real ??= realPathOf(this.source.file))
  }

  /** Returns the result of `find`, which is cached under `cacheKey` until its inputs change. */
  remember<Fact>(cacheKey: object, find: () => Fact): Fact {
    const { tracker, facts } = this
    const known = facts.get(cacheKey)
    if (known && tracker.holds(known.dependencies)) {
      tracker.restOn(known.dependencies)
      return known.fact as Fact
    }
    const dependencies: Dependencies = new Set()
    try {
      const fact = tracker.track(dependencies, find)
      facts.set(cacheKey, { fact, dependencies })
      return fact
    } finally {
      tracker.restOn(dependencies)
    }
  }
}

/**
 * How many files each cache holds. ASTs are large, and a build usually processes related files
 * close together.
 */
const CACHED_FILES = 100

export class KnownFiles {
  private readonly recent = new QuickLRU<string, KnownFile>({ maxSize: CACHED_FILES })
  /** Parsed files have their own cache, so that a text search of all files doesn't evict them. */
  private readonly withTrees = new QuickLRU<string, KnownFile>({ maxSize: CACHED_FILES })
  /** The files that `keep` has pinned, which the LRU caches can't evict. */
  private readonly kept = new Map<string, KnownFile>()

  constructor(
    private readonly tracker: Tracker,
    private readonly templates: TemplateSettings = {},
  ) {}

  /**
   * Returns the file for a text from a bundler or an editor, which may differ from the disk. A
   * script `part` isn't cached.
   */
  withText(path: string, text: string, part?: ScriptPart): KnownFile {
    const create = (): KnownFile =>
      new KnownFile(new Source(path, text), this.tracker, this.parse, part)
    if (part) return create()
    for (const cache of [this.kept, this.withTrees, this.recent]) {
      const known = cache.get(path)
      if (known?.source.text === text) return known
    }
    const file = create()
    this.recent.set(path, file)
    return file
  }

  /** Pins a file that was parsed early, so that it is still cached when the build gets to it. */
  keep(file: KnownFile): void {
    this.kept.set(file.source.file, file)
  }

  get keptCount(): number {
    return this.kept.size
  }

  /** Drops a file from the cache. It is parsed again if it is needed later. */
  release(path: string): void {
    for (const cache of [this.kept, this.withTrees, this.recent]) cache.delete(path)
  }

  onDisk(path: string): KnownFile | undefined {
    const text = this.textOf(path)
    return text === undefined ? undefined : this.withText(absolute(path), text)
  }

  textOf(path: string): string | undefined {
    return this.tracker.ask('text', [absolute(path)])
  }

  private readonly parse = (file: KnownFile): ParsedFile => {
    const { source, part } = file
    if (this.recent.peek(source.file) === file) {
      this.recent.delete(source.file)
      this.withTrees.set(source.file, file)
    }
    return { ...parseFile(source, part.lang, this.templates), isComponent: part.isComponent }
  }
}
