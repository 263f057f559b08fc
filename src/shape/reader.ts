import { dirname } from 'node:path'
import type { StoreKnowledge } from '../compiler/context'
import { formatLocation } from '../diagnostics/diagnostic'
import { FILE_START, Source } from '../diagnostics/source'
import { changeTimeOf, isInside, readIfThere, SOURCE_FILE } from '../files'
import { MAY_ADD_TO_STORE, MAY_CREATE_STORE } from './relevance'
import { Thread } from './thread'
import { nodeAt } from './types'
import type { ConfigValue, ImportedValue, ImportQuery, Reading, StoreSettings } from './types'

/** The project's store, read on first need and again after `forget`. */
export class StoreReader implements StoreKnowledge {
  /** Counts the questions, so that a caller can tell whether a file depends on the store. */
  uses = 0
  private readonly thread: Thread
  private isAsked = false
  private result: Reading | undefined
  private readonly answers = new Map<string, unknown>()
  /** What the answers rest on, with the time of its last change. */
  private readonly watched = new Map<string, number>()

  constructor(private readonly settings: StoreSettings) {
    this.thread = new Thread(settings)
  }

  /** Starts reading beside the caller's work. */
  prefetch(): void {
    if (this.isAsked) return
    this.isAsked = true
    this.thread.send({ name: 'read', ask: undefined })
  }

  /** Resolves once `reading` won't block. */
  async ready(): Promise<void> {
    if (this.isAsked && !this.result) await this.thread.settled()
  }

  get reading(): Reading {
    this.uses++
    if (this.result) return this.result
    this.prefetch()
    const outcome = this.thread.take<Reading>()
    if ('answer' in outcome) this.result = outcome.answer
    else {
      const file = outcome.file ?? this.settings.root
      const { diagnostic } = new Source(file, '').error(
        'unreadable-store',
        FILE_START,
        outcome.cause,
      )
      this.result = { failure: diagnostic, files: outcome.file ? [file] : [], folders: [] }
    }
    this.watch([...this.result.files, ...this.result.folders])
    return this.result
  }

  get dependencies(): { files: string[]; folders: string[] } {
    const folders = this.result?.folders ?? []
    return { files: [...this.watched.keys()].filter((path) => !folders.includes(path)), folders }
  }

  statePathOf(modules: string[], key: string | undefined): string[] {
    const { reading } = this
    if (!('shape' in reading)) return modules
    const { state, namespaces } = reading.shape
    if (key !== undefined && nodeAt(state, modules)?.has(key)) return modules
    for (let count = modules.length; count > 0; count--) {
      const path = namespaces.get(`${modules.slice(0, count).join('/')}/`)
      if (path) return [...path, ...modules.slice(count)]
    }
    return modules
  }

  configAt(keys: string[]): ConfigValue {
    const { reading } = this
    if ('failure' in reading) {
      const { loc, message } = reading.failure
      return { reason: `there is no store to read it from (${formatLocation(loc)}: ${message})` }
    }
    return this.remembered(JSON.stringify(keys), () => {
      const outcome = this.thread.ask('config', keys)
      return 'answer' in outcome ? outcome.answer : { reason: outcome.cause }
    })
  }

  imported(query: ImportQuery): ImportedValue {
    if ('failure' in this.reading) return undefined
    const { importer, request, steps } = query
    const from = request.startsWith('.') ? dirname(importer) : ''
    return this.remembered([from, request, ...steps].join('\0'), () => {
      const outcome = this.thread.ask('imported', query)
      if (!('answer' in outcome)) return undefined
      this.watch(outcome.answer.files)
      return outcome.answer.value
    })
  }

  /** Whether a change to `file` may change what was read. */
  isAffectedBy(file: string): boolean {
    if (!this.isAsked) return false
    if (!this.result || this.watched.has(file)) return true
    if (this.result.folders.some((folder) => isInside(folder, file))) return true
    if (!SOURCE_FILE.test(file)) return false
    // A failed reading may have stopped before it reached the file that is now mended.
    if (
      'failure' in this.result &&
      this.result.failure.code !== 'no-store' &&
      !file.endsWith('.vue')
    )
      return true
    const text = readIfThere(file) ?? ''
    return MAY_CREATE_STORE.test(text) || MAY_ADD_TO_STORE.test(text)
  }

  get isOutdated(): boolean {
    return [...this.watched].some(([path, time]) => changeTimeOf(path) !== time)
  }

  forget(): void {
    this.thread.stop()
    this.isAsked = false
    this.result = undefined
    this.answers.clear()
    this.watched.clear()
  }

  private watch(paths: string[]): void {
    for (const path of paths)
      if (!this.watched.has(path)) this.watched.set(path, changeTimeOf(path))
  }

  private remembered<Answer>(key: string, find: () => Answer): Answer {
    if (!this.answers.has(key)) this.answers.set(key, find())
    return this.answers.get(key) as Answer
  }
}
