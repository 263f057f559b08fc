// The module graph: which files belong to the project, and what each of them imports. Files are
// read and parsed only on demand.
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
import { ValueFinder } from '../../syntax/values'
import { foldersAbove, isInside, realPathOf, requestFrom, SOURCE_FILE } from '.'
import type { ResolveSettings } from './aliases'
import { KnownFiles } from './known'
import type { KnownFile } from './known'
import { isSource, isToolOutput, likelyTests, listSources, looksGenerated } from './listing'
import { Resolver } from './resolve'
import { Tracker } from './tracker'

interface FolderContents {
  /** All source files, both the app's and the tests. */
  files: string[]
  tests: Set<string>
  /** The folders that were listed. A file that is added to one of them may join the project. */
  folders: string[]
}

interface TraversalOptions {
  /** Whether to also follow imports that don't load with the file: `import()` and type imports. */
  withLater?: boolean
  /** Whether to also follow imports of many files, such as `import.meta.glob`. */
  withPatterns?: boolean
}

/**
 * A minified file joins the app only if it mentions `$store`, "vuex" or "pinia". Otherwise it can
 * only get the store from another file, which is analyzed anyway.
 */
const MAY_REACH_STORE = /\$store\b|['"](vuex|pinia)['"]/
/** Modules that only Node code imports. They identify a server or a build script. */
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

  /**
   * Invalidates cached answers after the `edited` files have changed. Without that list, any file
   * may have been edited, added or removed.
   */
  refresh(edited?: string[]): void {
    // An edited package.json, tsconfig or workspace file can change how any import resolves, so it
    // invalidates everything.
    if (edited?.every((path) => !/\.(json|yaml)$/.test(path))) {
      for (const path of [...edited, ...edited.map(realPathOf)])
        this.tracker.recheck('version', path)
      return
    }
    this.resolver.clear()
    this.tracker.forgetAll()
  }

  /**
   * Returns the source files of a folder: the ones that its listing finds, plus the ones that the
   * app imports, even if the listing skips them (because git ignores them, for example).
   */
  readonly contentsOf = this.tracker.deriveWide('contents', (folder: string): FolderContents => {
    const { files: listed, folders } = listSources(folder)
    const tests = likelyTests(this.root, listed)
    const handWritten = new Set(listed.filter((file) => !this.generatedKind(file)))
    // Generated code only imports other generated code. A script that looks compiled but imports
    // a hand-written file is therefore part of the app.
    const isEntry = (file: string): boolean =>
      this.generatedKind(file) === 'compiled' &&
      this.mayImport(file).some((other) => handWritten.has(other))
    const app = new Set(
      listed.filter((file) => !tests.has(file) && (handWritten.has(file) || isEntry(file))),
    )
    const isNew = (file: string): boolean =>
      !app.has(file) && (folder === this.root || isInside(folder, file)) && this.mayBeApp(file)
    // The loop also visits the files that it adds. The text test in `mayImport` avoids parsing a
    // file that imports nothing new.
    for (const file of app) {
      const named = this.mayImport(file).some(isNew) ? this.importedBy(file) : []
      const inFolders = this.importedByPattern(file).filter((each) => !tests.has(each))
      const found = [...named, ...inFolders].filter(isNew)
      if (found.length && !this.isTooling(file)) for (const each of found) app.add(each)
    }
    const others = new Set([...tests].filter((file) => handWritten.has(file) && !app.has(file)))
    return { files: [...app, ...others].sort(), tests: others, folders }
  })

  /** All source files of the project with their texts, including tests. */
  get sources(): Source[] {
    return this.contentsOf(this.root).files.map((path) => new Source(path, this.textOf(path)))
  }

  /** Whether a file is a test or a story. A file that the app imports is never a test. */
  isTest(path: string): boolean {
    return this.contentsOf(this.root).tests.has(path)
  }

  /** Returns the source files that match `pattern` outside their comments. */
  search(pattern: RegExp): string[] {
    return this.searchFor(pattern.source, pattern.flags)
  }

  /** Returns a file's imports. If the file doesn't parse, they are guessed from its text. */
  requestsOf(file: KnownFile | undefined): ModuleRequest[] {
    const guess = (): ModuleRequest[] =>
      possibleRequests(file!.source.text).map(({ request }) => ({
        request,
        isEager: true,
        names: ['*'],
      }))
    return file?.remember(requestsIn, () => fromTree(file, requestsIn) ?? guess()) ?? []
  }

  /** Returns the files whose text looks like it imports `path`. No importer is parsed for this. */
  readonly possibleImportersOf = this.tracker.derive('possibleImporters', (path: string) => {
    return this.importersByFile().get(path) ?? []
  })

  /** Returns the files that import `path`, as confirmed by their ASTs. */
  importersOf(path: string, { withTests = false } = {}): string[] {
    return this.possibleImportersOf(path).filter(
      (file) => (withTests || !this.isTest(file)) && this.importedBy(file).includes(path),
    )
  }

  /** Yields `starts` and every project file that they import, directly or indirectly. */
  *reachedFrom(
    starts: string[],
    { withLater, withPatterns }: TraversalOptions = {},
  ): Generator<string> {
    const reached = new Set(starts)
    for (const path of reached) {
      yield path
      for (const each of withPatterns ? this.importedByPattern(path) : []) reached.add(each)
      const file = this.files.withText(path, this.textOf(path))
      for (const { request, isEager } of this.requestsOf(file)) {
        // An unresolved `.vue` import may use an alias that only the bundler knows. The request
        // itself is yielded, so that callers still see that a component is imported.
        const next = this.resolver.guess(request, path) ?? (request.endsWith('.vue') && request)
        if (next && SOURCE_FILE.test(next) && (isEager || withLater)) reached.add(next)
      }
    }
  }

  /** Returns a file's text, or an empty string if the file doesn't exist. */
  textOf(path: string): string {
    return this.files.textOf(path) ?? ''
  }

  /** Calls `find` with the parsed file. Returns undefined if the file doesn't exist or parse. */
  read<Found>(path: string, find: (parsed: ParsedFile) => Found): Found | undefined {
    const file = this.files.onDisk(path)
    return file && fromTree(file, find)
  }

  programOf(path: string): Path | undefined {
    return this.read(path, ({ script }) => script.path)
  }

  /** Resolves constants and exports across the project's script files. */
  readonly values: ValueFinder<string> = new ValueFinder({
    load: (request, importer) => {
      const path = this.resolver.file(request, importer)
      const program =
        path && !path.endsWith('.vue') && SOURCE_FILE.test(path) && this.programOf(path)
      return program ? [path, program] : undefined
    },
  })

  private readonly searchFor = this.tracker.deriveWide(
    'search',
    (source: string, flags: string) => {
      const pattern = new RegExp(source, flags)
      const has = (text: string): boolean =>
        pattern.test(text) && pattern.test(withoutComments(text))
      return this.sources.filter(({ text }) => has(text)).map(({ file }) => file)
    },
  )

  private readonly generatedKind = this.tracker.derive('generated', (path: string) =>
    looksGenerated(path, this.textOf(path)),
  )

  /** Returns the files that `path` seems to import, by a text search that may find too many. */
  private readonly mayImport = this.tracker.derive('mayImport', (path: string) =>
    this.resolveAll(possibleRequests(this.textOf(path)), path),
  )

  /** Returns the files that `path` imports, according to its AST. */
  private readonly importedBy = this.tracker.derive('imports', (path: string) =>
    this.resolveAll(this.requestsOf(this.files.onDisk(path)), path),
  )

  private readonly importersByFile = this.tracker.deriveWide('importers', () => {
    const importers = new Map<string, string[]>()
    for (const file of this.contentsOf(this.root).files) {
      for (const imported of this.mayImport(file)) addTo(importers, imported, file)
    }
    return importers
  })

  /**
   * Returns the files that `path` imports through `import.meta.glob`, `require.context` or an
   * `import()` with a computed path.
   */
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

  /** Whether an imported file can be the app's own code, rather than build output or a library. */
  private mayBeApp(file: string): boolean {
    const folders = foldersAbove(dirname(file)).filter((each) => !isInside(each, this.root))
    if (folders.includes(join(this.root, 'dist')) || folders.some(isToolOutput)) return false
    return this.generatedKind(file) !== 'minified' || MAY_REACH_STORE.test(this.textOf(file))
  }

  /**
   * Whether a file is a config or a Node script in the root folder. Such a file may import the
   * app's build output, so its imports aren't added to the app.
   */
  private isTooling(file: string): boolean {
    if (dirname(file) !== this.root) return false
    const requests = this.requestsOf(this.files.onDisk(file))
    return /\.config\.\w+$/.test(file) || requests.some(({ request }) => RUNS_ON_NODE.test(request))
  }
}

/**
 * Returns the result of `read`, or undefined if it throws an `AsrError`. The error isn't lost: it
 * is reported when the faulty file itself is compiled or checked.
 */
export function unlessUnreadable<Found>(read: () => Found): Found | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof AsrError) return undefined
    throw error
  }
}

/** Calls `read` with the parsed file. Returns undefined if that throws an `AsrError`. */
export const fromTree = <Found>(
  file: KnownFile,
  read: (parsed: ParsedFile) => Found,
): Found | undefined => unlessUnreadable(() => read(file.parsed))
