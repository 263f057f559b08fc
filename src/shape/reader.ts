import { dirname } from 'node:path'
import type { Home, StoreKnowledge } from '../compiler/context'
import type { Segment, StoreKind } from '../compiler/model'
import { formatLocation } from '../diagnostics/diagnostic'
import { FILE_START, Source } from '../diagnostics/source'
import { changeTimeOf, isInside, readIfThere, SOURCE_FILE } from '../files'
import { KnownFile } from '../files/known'
import { fingerprintOf } from './additions'
import { homeIn } from './homes'
import { Thread } from './thread'
import { nodeAt } from './types'
import type { ConfigValue, ImportedValue, ImportQuery, Reading, StoreSettings } from './types'

/** The project's store, read on first need and again after `forget`. */
export class StoreReader implements StoreKnowledge {
  /** Counts the questions, so that a caller can tell whether a file depends on the store. */
  uses = 0
  /** Counts the readings that were dropped. */
  generation = 0
  private isAsked = false
  private result: Reading | undefined
  private readonly answers = new Map<string, unknown>()
  /** What the answers rest on, with the time of its last change. */
  private readonly watched = new Map<string, number>()
  /** The same for the files of which only the fingerprint counts. */
  private readonly contributors = new Map<string, number>()

  constructor(
    private readonly settings: StoreSettings,
    private readonly thread: Thread = new Thread(),
  ) {
    thread.settings = settings
  }

  /** Starts reading beside the caller's work. */
  prefetch(): void {
    if (this.isAsked) return
    this.isAsked = true
    this.thread.send({ name: 'read', ask: this.settings })
  }

  /** Whether `reading` won't block. */
  get isReady(): boolean {
    return !!this.result || (this.isAsked && this.thread.isSettled)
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
      this.result = {
        failure: diagnostic,
        pinia: [],
        files: outcome.file ? [file] : [],
        folders: [],
      }
    }
    this.watch([...this.result.files, ...this.result.folders])
    for (const file of this.result.contributors?.keys() ?? [])
      this.contributors.set(file, changeTimeOf(file))
    return this.result
  }

  get dependencies(): { files: string[]; folders: string[] } {
    const folders = this.result?.folders ?? []
    return {
      files: [...this.watched.keys(), ...this.contributors.keys()].filter(
        (path) => !folders.includes(path),
      ),
      folders,
    }
  }

  get hasOnlyPinia(): boolean {
    return !!this.reading.hasOnlyPinia
  }

  homeOf(kind: StoreKind, segments: Segment[]): Home {
    return homeIn(this.reading, kind, segments)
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

  configAt(keys: string[], id?: string): ConfigValue {
    const { reading } = this
    if ('failure' in reading && id === undefined) {
      const { loc, message } = reading.failure
      return { reason: `there is no store to read it from (${formatLocation(loc)}: ${message})` }
    }
    return this.remembered(JSON.stringify([keys, id]), () => {
      const outcome = this.thread.ask('config', { keys, id })
      return 'answer' in outcome ? outcome.answer : { reason: outcome.cause }
    })
  }

  /** Each word of the project that may be where a name is defined. */
  get words(): Set<string> | undefined {
    return this.remembered('words', () => {
      const outcome = this.thread.ask('words', undefined)
      return 'answer' in outcome ? outcome.answer : undefined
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
    if (this.gainsFrom(file)) return true
    if (this.contributors.has(file)) this.contributors.set(file, changeTimeOf(file))
    return false
  }

  /** Whether a file adds something else to the store than it did when that was read. */
  gainsFrom(file: string): boolean {
    const contributors = this.result?.contributors
    return (
      !!contributors &&
      fingerprintOf(new KnownFile(new Source(file, readIfThere(file) ?? ''))) !==
        (contributors.get(file) ?? '')
    )
  }

  get isOutdated(): boolean {
    const hasChanged = ([path, time]: [string, number]): boolean => changeTimeOf(path) !== time
    return (
      [...this.watched].some(hasChanged) ||
      [...this.contributors].filter(hasChanged).some(([path]) => this.isAffectedBy(path))
    )
  }

  forget(): void {
    this.thread.stop()
    this.isAsked = false
    this.result = undefined
    this.answers.clear()
    this.watched.clear()
    this.contributors.clear()
    this.generation++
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
