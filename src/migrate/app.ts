// The app's files, as a migration reads them.
import { relative } from 'node:path'
import type * as t from '../syntax/ast'
import { isVuexEntry } from '../check/use'
import type { Entry } from '../check/use'
import type { References } from '../check/follow/references'
import { mayUseStore } from '../check/text-tests'
import type { Analysis } from '../compiler/analyze/types'
import { AsrError } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { Source, Span } from '../diagnostics/source'
import type { ModuleGraph } from '../files/graph'
import type { KnownFile } from '../files/known'
import { inspect } from '../project/check'
import type { Project } from '../project/project'
import { Survey } from '../shape/survey'
import { mayHaveOwnStore } from '../shape/text-tests'
import type { StoreShape } from '../shape/types'
import type { ParsedFile } from '../syntax/file'
import type { Path } from '../syntax/path'

export interface AppFile {
  path: string
  known: KnownFile
  source: Source
  parsed: ParsedFile
  references: References
  entries: Entry[]
  analysis?: Analysis
  isTest: boolean
}

/** A piece of code, and the file that it is in. */
export interface Placed<Node extends t.Node = t.Node> {
  file: AppFile
  path: Path<Node>
}

export const spanOf = ({ file, path }: Placed): Span => file.references.spanOf(path)

export class App {
  readonly graph: ModuleGraph
  readonly survey: Survey
  /** The files that use the store. */
  readonly users: AppFile[] = []
  /** Those of them that an app with another store has too. */
  readonly shared: AppFile[] = []
  /** What keeps a file that may use the store from being read. */
  readonly unreadable: Diagnostic[] = []
  readonly testsWithOwnStore: string[] = []
  private readonly files = new Map<string, AppFile | undefined>()

  constructor(
    readonly project: Project,
    readonly shape: StoreShape,
    onProgress: (text: string) => void,
  ) {
    const graph = (this.graph = project.graph)
    const survey = (this.survey = new Survey(graph))
    const { root, sources } = graph
    const filesOfApp = (store: string): string[] => [
      ...graph.reachedFrom(survey.entriesOf(store), { withLater: true }),
    ]
    const otherStores = shape.hasOtherStores
      ? survey.storesIn(root).filter((each) => each !== shape.file)
      : []
    const theirs = new Set(otherStores.flatMap(filesOfApp))
    const ours = new Set(theirs.size ? filesOfApp(shape.file) : [])
    for (const [done, { file: path, text }] of sources.entries()) {
      onProgress(`Reading ${done + 1} of ${sources.length.toLocaleString('en')} files`)
      if (
        graph.isTest(path) &&
        mayHaveOwnStore(relative(root, path), text) &&
        path !== shape.file
      ) {
        if (mayUseStore(text)) this.testsWithOwnStore.push(path)
        continue
      }
      // There `$store` is another store, which may well have the same names.
      if (theirs.has(path) && ours.size && !ours.has(path)) continue
      const file = this.read(path, false)
      if (file) this.users.push(file)
      if (file && theirs.has(path)) this.shared.push(file)
    }
  }

  /** Any script of the project, if it parses. */
  fileAt(path: string): AppFile | undefined {
    return this.files.get(path) ?? this.read(path, true)
  }

  isTest(path: string): boolean {
    return this.graph.isTest(path)
  }

  private read(path: string, isNeeded: boolean): AppFile | undefined {
    const known = this.project.files.onDisk(path)
    try {
      const file = known && this.describe(path, known, isNeeded)
      if (file) this.files.set(path, file)
      return file
    } catch (error) {
      if (!(error instanceof AsrError)) throw error
      if (!this.isTest(path)) this.unreadable.push(error.diagnostic)
      return undefined
    }
  }

  private describe(path: string, known: KnownFile, isNeeded: boolean): AppFile | undefined {
    const { entries, references, analysis, diagnostics } = inspect(this.project, known)
    const fault = diagnostics.find(({ code }) => code === 'internal-error')
    if (fault) throw new AsrError(fault)
    if (!references && !analysis && !isNeeded) return undefined
    const { source, parsed } = known
    const follower = references ?? this.project.uses.pool.createFollower(known)
    return {
      path,
      known,
      source,
      parsed,
      references: follower,
      entries: entries.filter(isVuexEntry),
      analysis,
      isTest: this.isTest(path),
    }
  }
}
