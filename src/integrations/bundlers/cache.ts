// Keeps a one-off build's results for the next. docs/architecture.md says why none can be stale.
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import type { SourceMap } from 'magic-string'
import { changeTimeOf } from '../../files'
import { digestOf, evidenceOf, stillHolds } from '../../files/evidence'
import type { Evidence } from '../../files/evidence'
import { withJournal } from '../../files/journal'
import type { Journal } from '../../files/journal'
import { keep, readKept } from '../../files/kept'
import type { Project } from '../../project/project'
import type { Result } from '../../project/transform'
import { installState } from '../../project/versions'
import type { Interview, RecallingThread } from '../../shape/recalling-thread'

/** The result for a file that had nothing to be said of it. */
interface Clean {
  code?: string
  map?: SourceMap
}

interface Kept {
  store: Interview
  /** What compiling and checking asked of the disk, beside each file's own text. */
  evidence: Evidence
  results: Map<string, Clean>
}

export interface CacheSettings {
  path: string
  needsMaps: boolean
  /** All that the results rest on, and that is no file. */
  configuration: object
}

export class Cache {
  private readonly key: string
  /** It outlasts a build, as what the project has read does. */
  private readonly journal: Journal = []
  private kept: Kept | undefined
  private status: 'closed' | 'unverified' | 'verified' = 'closed'
  private results: Kept['results'] = new Map()
  private hasNews = false

  constructor(
    private readonly project: Project,
    private readonly thread: RecallingThread,
    private readonly settings: CacheSettings,
  ) {
    const installed = [changeTimeOf(fileURLToPath(import.meta.url)), installState(project.root)]
    const whole = { depth: null, maxArrayLength: null, maxStringLength: null }
    this.key = inspect([settings, project.version, process.version, digestOf(installed)], whole)
  }

  /** Before the store is asked anything. */
  open(): void {
    if (this.status !== 'closed') return
    this.status = 'unverified'
    const kept = (this.kept = readKept(this.settings.path, this.key) as Kept | undefined)
    this.hasNews = !kept || !stillHolds(kept.store.evidence, this.project.resolver)
    if (!this.hasNews) this.thread.recalled = kept!.store
  }

  /** What `work` gave for the same `input` before, or else what it gives now. */
  resultOf(input: unknown, work: () => Result): Result {
    if (this.status === 'unverified') this.verify()
    const key = digestOf(input)
    const clean = this.results.get(key) ?? this.kept?.results.get(key)
    if (clean) {
      this.results.set(key, clean)
      const { code, map } = clean
      return { compiled: code ? { code, createMap: () => map! } : undefined, warnings: [] }
    }
    const { compiled, warnings } = withJournal(this.journal, work)
    if (warnings.length) return { compiled, warnings }
    const map = this.settings.needsMaps ? compiled?.createMap() : undefined
    this.results.set(key, { code: compiled?.code, map })
    this.hasNews = true
    return this.resultOf(input, work)
  }

  close(): void {
    const { kept, results, settings } = this
    const store = this.status === 'verified' && this.hasNews && this.finishInterview()
    if (store) {
      const evidence = new Map([...(kept?.evidence ?? []), ...evidenceOf(this.journal)])
      keep(settings.path, this.key, { store, evidence, results } satisfies Kept)
    }
    this.status = 'closed'
    this.results = new Map()
  }

  private verify(): void {
    const { kept, project, thread } = this
    this.status = 'verified'
    if (!kept) return
    // The reading is under way, and must be taken before another question is put.
    if (kept.store.answers.size) void project.store.reading
    const isSameStore = thread.recalled === kept.store || thread.agreesWith(kept.store)
    if (!isSameStore || !stillHolds(kept.evidence, project.resolver)) this.kept = undefined
  }

  /** A store that can't be read is reported on only one file, so the others merely look clean. */
  private finishInterview(): Interview | undefined {
    const { store } = this.project
    const isUnreadable = store.isReady && 'failure' in store.reading && !store.hasOnlyPinia
    return isUnreadable ? undefined : this.thread.interview
  }
}
