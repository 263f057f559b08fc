// The project's files, each with its tree and with what was learnt from it.
import { resolve, sep } from 'node:path'
import QuickLRU from 'quick-lru'
import { Source } from '../../diagnostics/source'
import { parseFile } from '../../syntax/file'
import type { ParsedFile, TemplateSettings } from '../../syntax/file'
import type { Inputs, Tracker } from './inputs'

/** Says that a text is a script alone, whatever its file's name. */
export interface ScriptPart {
  lang?: string
  /** Whether it is a component's: its `<script src>`, or its block as a loader has cut it out. */
  isComponent?: boolean
}

/** One text of one file. */
export class KnownFile {
  private readonly facts = new WeakMap<object, { fact: unknown; inputs: Inputs }>()
  private tree: ParsedFile | undefined

  constructor(
    readonly source: Source,
    private readonly tracker: Tracker,
    private readonly templates: TemplateSettings,
    readonly part: ScriptPart = {},
  ) {}

  /** Throws an `AsrError`. Its scripts are parsed when they are first asked for. */
  get parsed(): ParsedFile {
    const { lang, isComponent } = this.part
    return (this.tree ??= { ...parseFile(this.source, lang, this.templates), isComponent })
  }

  /** What `find` gave when `asker` last asked, unless that has become stale. */
  remember<Fact>(asker: object, find: () => Fact): Fact {
    const { tracker, facts } = this
    const known = facts.get(asker)
    const isCurrent = known && tracker.isCurrent(known.inputs)
    const inputs = isCurrent ? known.inputs : new Map()
    try {
      if (!isCurrent) facts.set(asker, { fact: tracker.track(inputs, find), inputs })
    } finally {
      tracker.restOn(inputs)
    }
    return facts.get(asker)!.fact as Fact
  }
}

/** Trees are large, and a build meets a file and those that need it in a short stretch. */
const KEPT_TREES = 100

/** Nearly every path is whole already, and `resolve` takes longer than the look-up that follows. */
const absolute = (path: string): string =>
  sep === '/' && path.startsWith('/') ? path : resolve(path)

export class KnownFiles {
  private readonly files = new QuickLRU<string, KnownFile>({ maxSize: KEPT_TREES })
  private readonly kept = new Map<string, KnownFile>()

  constructor(
    private readonly tracker: Tracker,
    private readonly templates: TemplateSettings = {},
  ) {}

  /** The file with the text that a bundler or an editor has, which may not be on the disk. */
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

  /** Holds on to a file that was read ahead of its turn, which may be many files later. */
  keep(file: KnownFile): void {
    this.kept.set(file.source.file, file)
  }

  get keptCount(): number {
    return this.kept.size
  }

  /** Drops a file's trees. They are made again if they are asked for. */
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
