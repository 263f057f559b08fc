// Loads and checks the app's files for a migration.
import { relative } from 'node:path'
import type { References } from '../../../analysis/follow/references'
import { mayUseStore } from '../../../analysis/text-tests'
import { isVuexEntry } from '../../../analysis/use'
import type { CheckedUse } from '../../../analysis/use'
import type { Analysis } from '../../../compiler/analyze/types'
import { AsrError } from '../../../diagnostics/diagnostic'
import type { Location } from '../../../diagnostics/diagnostic'
import type { Source } from '../../../diagnostics/source'
import { isInside, packageRootOf } from '../../../project/files'
import type { ModuleGraph } from '../../../project/files/graph'
import type { KnownFile } from '../../../project/files/known'
import type { OpenProject } from '../../../project/open'
import { Survey } from '../../../project/store/survey'
import { mayHaveOwnStore } from '../../../project/store/text-tests'
import type { StoreShape } from '../../../project/store/types'
import type * as t from '../../../syntax/ast'
import { calleeName } from '../../../syntax/babel'
import { isTypeScript } from '../../../syntax/file'
import type { ParsedFile } from '../../../syntax/file'
import type { Path } from '../../../syntax/path'
import { checkFile, inspect } from '../../check'
import { checkerOf } from '../../check/checker'

export interface AppFile {
  path: string
  known: KnownFile
  source: Source
  parsed: ParsedFile
  references: References
  /** The file's uses of Vuex, as the check has listed them. */
  entries: CheckedUse[]
  /** The compiler's analysis, if the file has binders or this package's options. */
  analysis?: Analysis
  isTest: boolean
  isTyped: boolean
  /** Whether an app with a different store may use this file too. */
  isShared: boolean
}

/** An AST path together with its file. */
export interface Placed<Node extends t.Node = t.Node> {
  file: AppFile
  path: Path<Node>
}

export const locationOf = ({ file, path }: Placed): Location =>
  file.source.locate(file.references.spanOf(path).start)

export const startOf = (file: string): Location => ({ file, line: 1, column: 1 })

export const isCommonJs = ({ parsed, source }: AppFile): boolean =>
  /\b(module\.exports|exports\.\w+ =|require\()/.test(source.text) &&
  !parsed.script.path.node.body.some(({ type }) => /^(Import|Export)/.test(type))

export const callsIn = (file: AppFile, name: RegExp): Placed[] =>
  file.parsed.script.path
    .descendants()
    .filter(({ node }) => 'callee' in node && name.test(calleeName(node) ?? ''))
    .map((path) => ({ file, path }))

export class App {
  readonly graph: ModuleGraph
  /** The locations of the errors in files that may use the store, but can't be analysed. */
  readonly unreadable: Location[] = []
  /** The tests that create a store of their own, or mock one. */
  readonly testsWithOwnStore = new Set<string>()
  /** The files that belong only to an app with a different store. */
  readonly foreign = new Set<string>()
  private readonly inOtherApps: Set<string>
  private readonly byPath = new Map<string, AppFile | undefined>()

  constructor(
    readonly project: OpenProject,
    readonly shape: StoreShape,
    onProgress: (text: string) => void,
  ) {
    const graph = (this.graph = project.graph)
    const survey = new Survey(graph)
    const { root, sources } = graph
    const filesOfApp = (store: string): string[] => [
      ...graph.reachedFrom(survey.entriesOf(store), { withLater: true }),
    ]
    const otherStores = shape.hasOtherStores
      ? survey.storesIn(root).filter((each) => each !== shape.file)
      : []
    this.inOtherApps = new Set(otherStores.flatMap(filesOfApp))
    const ours = new Set(this.inOtherApps.size ? filesOfApp(shape.file) : [])
    for (const [done, { file: path, text }] of sources.entries()) {
      onProgress(`Reading ${done + 1} of ${sources.length.toLocaleString('en')} files`)
      const hasOwnStore =
        graph.isTest(path) && mayHaveOwnStore(relative(root, path), text) && path !== shape.file
      if (hasOwnStore && (mayUseStore(text) || /['"]vuex['"]/.test(text)))
        this.testsWithOwnStore.add(path)
      // In another app's file, `$store` is a different store, even if it has the same names.
      if (this.inOtherApps.has(path) && ours.size && !ours.has(path)) this.foreign.add(path)
      else if (!hasOwnStore) this.read(path, shape.handlers.has(path))
    }
  }

  /** The files that use the store, and any others that `fileAt` has loaded. */
  get files(): AppFile[] {
    return [...this.byPath.values()].filter((file) => !!file)
  }

  /** Loads any source file of the project. Returns undefined if the file doesn't parse. */
  fileAt(path: string): AppFile | undefined {
    return this.byPath.has(path) ? this.byPath.get(path) : this.read(path, true)
  }

  private read(path: string, isNeeded: boolean): AppFile | undefined {
    const known = this.project.files.onDisk(path)
    try {
      const file = known && this.describe(path, known, isNeeded)
      if (!file) return undefined
      this.byPath.set(path, file)
      this.project.files.keep(file.known)
      return file
    } catch (error) {
      if (!(error instanceof AsrError)) throw error
      if (!this.graph.isTest(path)) this.unreadable.push({ ...error.diagnostic.loc, file: path })
      this.byPath.set(path, undefined)
      return undefined
    }
  }

  private describe(path: string, known: KnownFile, isNeeded: boolean): AppFile | undefined {
    const { project, graph } = this
    const { analysis, diagnostics, ...inspected } = inspect(project, known)
    const fault = diagnostics.find(({ code }) => code === 'internal-error')
    if (fault) throw new AsrError(fault)
    if (!inspected.references && !analysis && !isNeeded) return undefined
    const { source, parsed } = known
    const { entries, references } =
      inspected.references || analysis ? inspected : checkFile(project, known, undefined)
    const owner = isInside(graph.root, path) ? undefined : packageRootOf(path)
    return {
      path,
      known,
      source,
      parsed,
      references:
        (parsed.script.path && references) ?? checkerOf(project).pool.createFollower(known),
      entries: entries.filter(isVuexEntry),
      analysis,
      isTest: graph.isTest(path),
      isTyped: isTypeScript(parsed),
      isShared: this.inOtherApps.has(path) || (!!owner && !isInside(owner, graph.root)),
    }
  }
}
