// The project's files, and which of them imports which. Nothing is read or parsed until it is asked for.
import { dirname, join } from 'node:path'
import { addTo } from '../../collections'
import { AsrError } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'
import type { ParsedFile, TemplateSettings } from '../../syntax/file'
import type { Path } from '../../syntax/path'
import {
  folderRequestsIn,
  MAY_REQUEST_FOLDER,
  possibleRequests,
  requestsIn,
} from '../../syntax/requests'
import type { ModuleRequest } from '../../syntax/requests'
import { withoutComments } from '../../syntax/text'
import { foldersAbove, isInside, realPathOf, requestFrom, SOURCE_FILE } from '.'
import { ValueFinder } from '../../syntax/values'
import type { ResolveSettings } from './aliases'
import { Tracker } from './inputs'
import { KnownFiles } from './known'
import type { KnownFile } from './known'
import { isSource, isToolOutput, likelyTests, listSources, looksGenerated } from './listing'
import { Resolver } from './resolve'

interface FolderContents {
  /** The app's files and its tests. */
  files: string[]
  tests: Set<string>
  /** The folders in which a new file would count. */
  folders: string[]
}

interface TraversalOptions {
  /** Whether an `import()` counts, and whether the files that a glob takes do. */
  withLater?: boolean
  withPatterns?: boolean
  /** These stand in for the texts on disk. */
  texts?: Map<string, string>
}

/** Without these words, minified code can only get the store from a file that is read. */
const MAY_REACH_STORE = /\$store\b|['"](vuex|pinia)['"]/
/** A server or a config beside the app may import what was built from it. */
const RUNS_ON_NODE = /^(node:.*|fs|path|https?|express|koa|fastify)$/

export class ModuleGraph {
  readonly tracker = new Tracker()
  readonly files: KnownFiles
  readonly resolver: Resolver

  constructor(
    readonly root: string,
    settings: ResolveSettings = {},
    templates?: TemplateSettings,
  ) {
    this.files = new KnownFiles(this.tracker, templates)
    this.resolver = new Resolver(root, settings, this.tracker)
  }

  /** After edits of those files, or without them after any change at all. */
  refresh(edited?: string[]): void {
    // A manifest or a tsconfig bears on where imports lead.
    if (edited?.every((path) => !/\.(json|yaml)$/.test(path))) {
      for (const path of [...edited, ...edited.map(realPathOf)])
        this.tracker.recheck('version', path)
      return
    }
    this.resolver.clear()
    this.tracker.forgetAll()
  }

  /** What is listed below a folder, and what the app's files among those import, whatever its name or place. */
  readonly contentsOf = this.tracker.derive('contents', (folder: string): FolderContents => {
    const { files: listed, folders } = listSources(folder)
    const tests = likelyTests(this.root, listed)
    const written = new Set(listed.filter((file) => !this.generatedKind(file)))
    // What a tool made imports only its like, so a script that imports a source is one.
    const isEntry = (file: string): boolean =>
      this.generatedKind(file) === 'compiled' &&
      this.mayImport(file).some((other) => written.has(other))
    const app = new Set(
      listed.filter((file) => !tests.has(file) && (written.has(file) || isEntry(file))),
    )
    const isNew = (file: string): boolean =>
      !app.has(file) && (folder === this.root || isInside(folder, file)) && this.mayBeApp(file)
    for (const file of app) {
      const named = this.mayImport(file).some(isNew) ? this.importedBy(file) : []
      const inFolders = this.importedByPattern(file).filter((each) => !tests.has(each))
      const found = [...named, ...inFolders].filter(isNew)
      if (found.length && !this.isTooling(file)) for (const each of found) app.add(each)
    }
    const others = new Set([...tests].filter((file) => written.has(file) && !app.has(file)))
    return { files: [...app, ...others].sort(), tests: others, folders }
  })

  /** The app's files and its tests. */
  get sources(): Source[] {
    return this.contentsOf(this.root).files.map((path) => new Source(path, this.textOf(path)))
  }

  /** Stories count as tests. A file that the app imports is none. */
  isTest(path: string): boolean {
    return this.contentsOf(this.root).tests.has(path)
  }

  /** The sources that have such text outside their comments. */
  search(pattern: RegExp): string[] {
    return this.searchFor(pattern.source, pattern.flags)
  }

  /** A file that doesn't parse is taken to import all that its text may. */
  requestsOf(file: KnownFile | undefined): ModuleRequest[] {
    const guess = (): ModuleRequest[] =>
      possibleRequests(file!.source.text).map(({ request }) => ({
        request,
        isEager: true,
        names: ['*'],
      }))
    return file?.remember(requestsIn, () => fromTree(file, requestsIn) ?? guess()) ?? []
  }

  /** The files that may import `path`, as far as their text tells. */
  readonly possibleImportersOf = this.tracker.derive('possibleImporters', (path: string) => {
    return this.importersByFile().get(path) ?? []
  })

  importersOf(path: string, { withTests = false } = {}): string[] {
    return this.possibleImportersOf(path).filter(
      (file) => (withTests || !this.isTest(file)) && this.importedBy(file).includes(path),
    )
  }

  /** `starts` and the project's files that load with them. */
  *reachedFrom(
    starts: string[],
    { withLater, withPatterns, texts }: TraversalOptions = {},
  ): Generator<string> {
    const reached = new Set(starts)
    for (const path of reached) {
      yield path
      for (const each of withPatterns ? this.importedByPattern(path) : []) reached.add(each)
      const file = this.files.withText(path, texts?.get(path) ?? this.textOf(path))
      for (const { request, isEager } of this.requestsOf(file)) {
        // Only the bundler may know where a component's request leads.
        const next = this.resolver.guess(request, path) ?? (request.endsWith('.vue') && request)
        if (next && SOURCE_FILE.test(next) && (isEager || withLater)) reached.add(next)
      }
    }
  }

  /** Empty if there is no such file. */
  textOf(path: string): string {
    return this.files.textOf(path) ?? ''
  }

  /** Missing if there is no such file, or it doesn't parse. */
  read<Found>(path: string, find: (parsed: ParsedFile) => Found): Found | undefined {
    const file = this.files.onDisk(path)
    return file && fromTree(file, find)
  }

  programOf(path: string): Path | undefined {
    return this.read(path, ({ script }) => script.path)
  }

  /** Follows values through the project's scripts. */
  readonly values: ValueFinder<string> = new ValueFinder({
    load: (request, importer) => {
      const path = this.resolver.file(request, importer)
      const program =
        path && !path.endsWith('.vue') && SOURCE_FILE.test(path) && this.programOf(path)
      return program ? [path, program] : undefined
    },
  })

  private readonly searchFor = this.tracker.derive('search', (source: string, flags: string) => {
    const pattern = new RegExp(source, flags)
    const has = (text: string): boolean => pattern.test(text) && pattern.test(withoutComments(text))
    return this.sources.flatMap(({ file, text }) => (has(text) ? file : []))
  })

  private readonly generatedKind = this.tracker.derive('generated', (path: string) =>
    looksGenerated(path, this.textOf(path)),
  )

  private readonly mayImport = this.tracker.derive('mayImport', (path: string) =>
    this.resolveAll(possibleRequests(this.textOf(path)), path),
  )

  private readonly importedBy = this.tracker.derive('imports', (path: string) =>
    this.resolveAll(this.requestsOf(this.files.onDisk(path)), path),
  )

  private readonly importersByFile = this.tracker.derive('importers', () => {
    const importers = new Map<string, string[]>()
    for (const file of this.contentsOf(this.root).files) {
      for (const imported of this.mayImport(file)) addTo(importers, imported, file)
    }
    return importers
  })

  readonly importedByPattern = this.tracker.derive('importsByPattern', (path: string) => {
    const requests = MAY_REQUEST_FOLDER.test(this.textOf(path)) && this.read(path, folderRequestsIn)
    return (requests || []).flatMap(({ folder: request, pattern }) => {
      const folder = this.resolver.folder(request, path)
      if (!folder || isInside(folder, this.root)) return []
      const { files } = listSources(folder, { withIgnored: true })
      return files.filter((each) => pattern.test(requestFrom(folder, each)))
    })
  })

  private resolveAll(requests: { request: string }[], importer: string): string[] {
    const files = requests.flatMap(({ request }) => this.resolver.guess(request, importer) ?? [])
    return [...new Set(files)].filter(isSource)
  }

  private mayBeApp(file: string): boolean {
    const folders = foldersAbove(dirname(file)).filter((each) => !isInside(each, this.root))
    if (folders.includes(join(this.root, 'dist')) || folders.some(isToolOutput)) return false
    return this.generatedKind(file) !== 'minified' || MAY_REACH_STORE.test(this.textOf(file))
  }

  private isTooling(file: string): boolean {
    if (dirname(file) !== this.root) return false
    const requests = this.requestsOf(this.files.onDisk(file))
    return /\.config\.\w+$/.test(file) || requests.some(({ request }) => RUNS_ON_NODE.test(request))
  }
}

/** Whoever compiles or checks a file reports that it doesn't parse. */
export function unlessUnreadable<Found>(read: () => Found): Found | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof AsrError) return undefined
    throw error
  }
}

export const fromTree = <Found>(
  file: KnownFile,
  read: (parsed: ParsedFile) => Found,
): Found | undefined => unlessUnreadable(() => read(file.parsed))
