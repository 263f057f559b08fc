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
    private readonly templates: TemplateSettings,
    readonly part: ScriptPart = {},
  ) {}

  /**
   * The parsed file. Its scripts are parsed on first access. Throws an `AsrError` if parsing fails.
   */
  get parsed(): ParsedFile {
    const { lang, isComponent } = this.part
    return (this.tree ??= { ...parseFile(this.source, lang, this.templates), isComponent })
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
 * How many parsed files are cached. ASTs are large, and a build usually processes related files
 * close together.
 */
const KEPT_TREES = 100

export class KnownFiles {
  private readonly files = new QuickLRU<string, KnownFile>({ maxSize: KEPT_TREES })
  /** The files that `keep` has pinned, which the LRU cache can't evict. */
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
      new KnownFile(new Source(path, text), this.tracker, this.templates, part)
    if (part) return create()
    const kept = this.kept.get(path)
    if (kept?.source.text === text) return kept
    let file = this.files.get(path)
    if (file?.source.text !== text) this.files.set(path, (file = create()))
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
    this.kept.delete(path)
    this.files.delete(path)
  }

  onDisk(path: string): KnownFile | undefined {
    const text = this.textOf(path)
    return text === undefined ? undefined : this.withText(absolute(path), text)
  }

  textOf(path: string): string | undefined {
    return this.tracker.ask('text', [absolute(path)])
  }
}
