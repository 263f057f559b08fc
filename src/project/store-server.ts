// The worker's side of `store/protocol.ts`. It answers the main thread's `StoreReader`, using its
// own instance of the project.
import type { Inputs } from './files/inputs'
import type { Resolution } from './files/resolve'
import { toInputs } from './files/tracker'
import type { Dependencies } from './files/tracker'
import { Project } from './project'
import type { Job } from './project'
import { linksQuestion } from './store/links'
import type {
  Channel,
  FileResult,
  ThreadOutcome,
  Questions,
  SentFile,
  StoreQuestions,
} from './store/protocol'
import { readBuildConfig } from './store/sandbox/build-config'
import type { Workspace } from './store/sandbox/realm'
import { Session } from './store/sandbox/session'
import { Survey } from './store/survey'
import type { Reading } from './store/types'

/**
 * Checks a file that a bundler has sent to the thread, and compiles it if `mayChange` is set.
 * Returns undefined if `earlier`, the inputs of a cached result, are still current.
 */
export type FileTransformer = (
  project: Project,
  file: SentFile,
  mayChange: boolean,
  earlier: Inputs | undefined,
) => FileResult | undefined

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

export class StoreServer {
  private project!: Project
  private run: AnsweredRun | undefined

  constructor(
    private readonly onRun: Workspace['onRun'],
    private readonly transformFile: FileTransformer,
  ) {}

  async answer(name: keyof Questions, args: unknown[]): Promise<ThreadOutcome<unknown>> {
    if (name === 'open') return { answer: this.open(args[0] as Job) }
    if (name === 'buildConfig') return { answer: await readBuildConfig(this.createWorkspace()) }
    if (name === 'refresh')
      return { answer: this.refresh(...(args as Parameters<Questions['refresh']>)) }
    if (name === 'possibleChildren')
      return { answer: this.project.children.parents.possibleChildren }
    this.run ??= await this.startRun()
    if (name === 'compile' || name === 'check') {
      const [file, earlier] = args as Parameters<Questions['check']>
      return { answer: this.transformFile(this.project, file, name === 'compile', earlier) }
    }
    return this.answerAboutStore(name, args)
  }

  /**
   * Opens the worker's own project, whose questions about the store are answered in this thread.
   */
  private open({ options, setting }: Job): void {
    const channel: Channel = {
      isRunning: true,
      send: (name, ...args) => {
        const outcome = this.answerAboutStore(name as keyof StoreQuestions, args)
        return { ready: async () => {}, take: () => outcome as never }
      },
      stop() {},
    }
    this.project = new Project(options, setting, channel)
    this.run = undefined
  }

  private createWorkspace(): Workspace {
    return { graph: this.project.graph, compiled: new Map(), numbered: [], onRun: this.onRun }
  }

  private async startRun(): Promise<AnsweredRun> {
    const { graph, options, job } = this.project
    const { store, parentModulePath = [] } = options
    const survey = new Survey(graph)
    const settings = { store, parentModulePath, searchFirst: job.setting.searchFirst }
    const session = new Session(this.createWorkspace(), survey, settings)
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

  private answerAboutStore(name: keyof StoreQuestions, args: unknown[]): ThreadOutcome<unknown> {
    const run = this.run!
    if (name === 'read') return run.reading
    const dependencies: Dependencies = new Set()
    const ask = run.answers[name] as (...args: unknown[]) => unknown
    const answer = this.project.graph.tracker.track(dependencies, () => ask(...args))
    for (const each of dependencies) run.dependencies.add(each)
    return { answer, inputs: toInputs(dependencies) }
  }

  /**
   * Applies file changes and the bundler's resolutions. Returns whether earlier answers still hold.
   */
  private refresh(edited: string[] | undefined, corrections: Resolution[]): boolean {
    const { graph, store } = this.project
    graph.refresh(edited)
    for (const each of corrections) graph.resolver.correct(each)
    if (this.run && graph.tracker.holds(this.run.dependencies)) return true
    this.run = undefined
    store.forget()
    return false
  }
}
