// All that is known of the project's files. Each thing is worked out once, and goes when its file changes.
import { resolve } from 'node:path'
import QuickLRU from 'quick-lru'
import { isBundle, listSources, readIfThere } from '.'
import { Source } from '../diagnostics/source'
import { parseFile } from '../syntax/file'
import type { ParsedFile, TemplateSettings } from '../syntax/file'

/** Says that a text is a script alone, whatever its file's name. */
export interface ScriptPart {
  lang?: string
  /** Whether it is a component's: its `<script src>`, or its block as a loader has cut it out. */
  isComponent?: boolean
}

/** One text of one file. */
export class KnownFile {
  private readonly facts = new WeakMap<object, unknown>()
  private tree: ParsedFile | undefined

  constructor(
    readonly source: Source,
    private readonly templates: TemplateSettings = {},
    private readonly part: ScriptPart = {},
  ) {}

  /** Throws an `AsrError`. Its scripts are parsed when they are first asked for. */
  get parsed(): ParsedFile {
    const { lang, isComponent } = this.part
    return (this.tree ??= { ...parseFile(this.source, lang, this.templates), isComponent })
  }

  /** What `find` gives, the first time that `asker` asks. */
  remember<Fact>(asker: object, find: () => Fact): Fact {
    if (!this.facts.has(asker)) this.facts.set(asker, find())
    return this.facts.get(asker) as Fact
  }

  forget(asker: object): void {
    this.facts.delete(asker)
  }
}

/** Trees are large, and a build meets a file and those that need it in a short stretch. */
const KEPT = 100

export class KnownFiles {
  private readonly files = new QuickLRU<string, KnownFile>({ maxSize: KEPT })
  private readonly texts = new Map<string, string | undefined>()
  private readonly listings = new Map<string, Source[]>()

  constructor(private readonly templates: TemplateSettings = {}) {}

  /** The file with the text that a bundler or an editor has, which may not be on the disk. */
  withText(path: string, text: string, part?: ScriptPart): KnownFile {
    const create = (): KnownFile => new KnownFile(new Source(path, text), this.templates, part)
    if (part) return create()
    let file = this.files.get(path)
    if (file?.source.text !== text) this.files.set(path, (file = create()))
    return file
  }

  onDisk(path: string): KnownFile | undefined {
    const text = this.textOf(path)
    return text === undefined ? undefined : this.withText(resolve(path), text)
  }

  textOf(given: string): string | undefined {
    const path = resolve(given)
    if (!this.texts.has(path)) this.texts.set(path, readIfThere(path))
    return this.texts.get(path)
  }

  /** The sources below a folder, but for bundles. */
  sourcesIn(folder: string): Source[] {
    if (!this.listings.has(folder)) {
      const all = listSources(folder).map((path) => new Source(path, this.tryText(path)))
      this.listings.set(
        folder,
        all.filter(({ file, text }) => !isBundle(file, text)),
      )
    }
    return this.listings.get(folder)!
  }

  /** The disk may have changed. What is known of a file stays if its text turns out the same. */
  refresh(): void {
    this.texts.clear()
    this.listings.clear()
  }

  private tryText(path: string): string {
    try {
      return this.textOf(path) ?? ''
    } catch {
      // Whoever compiles or checks the file reports this.
      return ''
    }
  }
}
