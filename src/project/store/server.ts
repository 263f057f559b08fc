// Runs a project's stores in a worker, and answers the questions of a `StoreReader` about them.
import type { ModuleGraph } from '../files/graph'
import { toInputs } from '../files/tracker'
import type { Dependencies } from '../files/tracker'
import type { ThreadOutcome } from '../threads/messages'
import { reportRunning } from '../threads/serve'
import { linksQuestion } from './links'
import type { StoreQuestions } from './protocol'
import type { Workspace } from './sandbox/realm'
import { Session } from './sandbox/session'
import { Survey } from './survey'
import type { Reading, StoreSettings } from './types'

type Answers = Omit<StoreQuestions, 'read'>

/** One evaluation of the stores, with all that the answers about it depend on. */
interface AnsweredRun {
  reading: ThreadOutcome<Reading>
  answers: Answers
  dependencies: Dependencies
}

/** Returns the files of the Pinia stores, including other files that define their members. */
const piniaFilesOf = ({ pinia }: Reading): string[] => [
  ...new Set(
    pinia.flatMap(({ file, source }) => [
      file,
      ...Array.from(source!.definitions.values(), (location) => location.file),
    ]),
  ),
]

export const createWorkspace = (graph: ModuleGraph): Workspace => ({
  graph,
  compiled: new Map(),
  numbered: [],
  onRun: reportRunning,
})

export class StoreServer {
  private run: AnsweredRun | undefined

  constructor(
    private readonly graph: ModuleGraph,
    private readonly settings: StoreSettings,
  ) {}

  /** Runs the stores, unless their last run still holds. Await this before calling `answer`. */
  async prepare(): Promise<void> {
    this.run ??= await this.startRun()
  }

  answer(name: keyof StoreQuestions, args: unknown[]): ThreadOutcome<unknown> {
    const run = this.run!
    if (name === 'read') return run.reading
    const dependencies: Dependencies = new Set()
    const ask = run.answers[name] as (...args: unknown[]) => unknown
    const answer = this.graph.tracker.track(dependencies, () => ask(...args))
    for (const each of dependencies) run.dependencies.add(each)
    return { answer, inputs: toInputs(dependencies) }
  }

  /** Call this after the graph has changed. Returns whether earlier answers still hold. */
  revalidate(): boolean {
    const { graph } = this
    if (this.run && !graph.tracker.holds(this.run.dependencies)) this.run = undefined
    return !!this.run
  }

  private async startRun(): Promise<AnsweredRun> {
    const { graph, settings } = this
    const survey = new Survey(graph)
    const session = new Session(createWorkspace(graph), survey, settings)
    const dependencies: Dependencies = new Set()
    const reading = await graph.tracker.trackAsync(dependencies, () => session.read())
    const linksOf = linksQuestion(graph)
    const answers: Answers = {
      links: () => linksOf('shape' in reading ? reading.shape.file : '', piniaFilesOf(reading)),
      config: (query) => session.config(query),
      imported: (query) => session.imported(query),
      search: (source, flags) => graph.search(new RegExp(source, flags)),
      wordInPlaceOf: survey.wordInPlaceOf,
    }
    return { reading: { answer: reading, inputs: toInputs(dependencies) }, answers, dependencies }
  }
}
