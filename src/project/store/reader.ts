import { dirname, join } from 'node:path'
import { getOrInsert } from '../../collections'
import type { PathOwner, StoreKnowledge } from '../../compiler/context'
import { isMethodKind, keyOf } from '../../compiler/model'
import type { Segment, StoreKind, BindingTarget } from '../../compiler/model'
import { formatLocation } from '../../diagnostics/diagnostic'
import { FILE_START, Source } from '../../diagnostics/source'
import { readIfThere } from '../files'
import type { ModuleGraph } from '../files/graph'
import { addInputs } from '../files/inputs'
import type { Inputs } from '../files/inputs'
import { isListed } from '../files/packages'
import type { Resolution } from '../files/resolve'
import { toInputs } from '../files/tracker'
import type { Dependencies } from '../files/tracker'
import type { Reply, ThreadFailure } from '../threads/messages'
import { isLiveIn } from './liveness'
import { ownerIn } from './owners'
import type { Channel, StoreQuestions } from './protocol'
import { mayStoreMapAt } from './text-tests'
import { nodeAt, NO_LINKS } from './types'
import type { ConfigValue, ImportedValue, ImportQuery, Links, Reading } from './types'

type QuestionName = keyof StoreQuestions

/**
 * The part of `Links` that concerns one file. It rarely changes when other files are edited, so the
 * file's check stays cached.
 */
export interface FileLinks {
  exportsStore: boolean
  /** Whether a store may reach this file, even if its text doesn't mention one. */
  isReached: boolean
  isTest: boolean
  /**
   * The files that may import this one. Set only if its functions are passed a part of the store.
   */
  callers?: string[]
}

/** Answers questions about the project's stores, by asking the worker and caching its replies. */
export class StoreReader implements StoreKnowledge {
  /**
   * The inputs of the worker's answers. While the worker runs, it decides whether they are current.
   */
  readonly inputs: Inputs = new Map()
  readonly linksOf: (path: string) => FileLinks
  private readonly replies = new Map<string, Reply<unknown>>()
  private readonly answers = new WeakMap<Reply<unknown>, unknown>()
  private readonly ask: <Asked extends QuestionName>(
    name: Asked,
    args: Parameters<StoreQuestions[Asked]>,
  ) => ReturnType<StoreQuestions[Asked]>

  constructor(
    private readonly graph: ModuleGraph,
    readonly channel: Channel,
  ) {
    this.ask = graph.tracker.observe('store', this.answer.bind(this)) as never
    this.linksOf = graph.tracker.derive('fileLinks', (path: string): FileLinks => {
      const { reading, links } = this
      const isHandler = 'shape' in reading && reading.shape.handlers.has(path)
      return {
        exportsStore: links.exporters.has(path),
        isReached: isHandler || links.importers.has(path) || links.receivers.has(path),
        isTest: links.tests.has(path),
        callers: links.receivers.get(path),
      }
    })
  }

  /** Starts reading the stores in the background. */
  prefetch(): Reply<Reading> {
    return this.replyTo('read', []) as Reply<Reading>
  }

  /** Resolves once `reading` won't block. */
  ready(): Promise<void> {
    return this.prefetch().ready()
  }

  get reading(): Reading {
    return this.ask('read', [])
  }

  get links(): Links {
    return this.ask('links', [])
  }

  get hasOnlyPinia(): boolean {
    return !!this.reading.hasOnlyPinia
  }

  /** Whether the project has Pinia stores and creates no Vuex store, even if Vuex is installed. */
  get isOnPinia(): boolean {
    const { reading } = this
    const lacksVuexStore = 'failure' in reading && reading.failure.code === 'no-store'
    return this.hasOnlyPinia || (lacksVuexStore && reading.pinia.length > 0)
  }

  ownerOf(kind: StoreKind, segments: Segment[]): PathOwner {
    return ownerIn(this.reading, kind, segments)
  }

  /**
   * Converts a namespace to a path in the state. They differ below a module without `namespaced`.
   */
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

  /** Whether a state path passes through a `Map`, in the initial state or possibly later. */
  isThroughMap(segments: Segment[]): boolean {
    const { holders, makesMaps } = this.reading
    const keys = segments.map(keyOf)
    return keys.some((key, at) => {
      const holder = holders?.get(keys.slice(0, at).join('/'))
      if (holder === 'map') return true
      // If the initial state lacks this key, the app may later put a `Map` in the key before it.
      const isKnown = Array.isArray(holder) ? holder.includes(key) : !!holder
      const isUnknown = at > 0 && !isKnown && segments[at - 1].role !== 'module'
      const isRead = !!holders?.has('') || !!holders?.has(keys[0])
      return (
        isUnknown && isRead && !!makesMaps && this.search(mayStoreMapAt(keys[at - 1])).length > 0
      )
    })
  }

  isLive(target: BindingTarget): boolean {
    const { reading } = this
    return !isMethodKind(target.kind) && (!('shape' in reading) || isLiveIn(reading.shape, target))
  }

  configAt(keys: string[], id?: string): ConfigValue {
    const { reading } = this
    if (!('failure' in reading) || id !== undefined) return this.ask('config', [{ keys, id }])
    const { loc, message } = reading.failure
    return { reason: `there is no store to read it from (${formatLocation(loc)}: ${message})` }
  }

  imported({ importer, request, steps }: ImportQuery): ImportedValue {
    const { root, resolver } = this.graph
    if ('failure' in this.reading) return undefined
    const file = resolver.file(request, importer)
    if (!file && resolver.isUnresolved(request, importer)) return { is: 'unresolved' }
    // Ask with the resolved path, so that all importers of a file share one cached answer.
    const from = join(file ? dirname(file) : root, 'index')
    return this.ask('imported', [{ importer: from, request: file ?? request, steps }])
  }

  /** Returns the source files that match a pattern outside their comments. The worker searches. */
  search({ source, flags }: RegExp): string[] {
    return this.ask('search', [source, flags])
  }

  wordInPlaceOf(word: string): ReturnType<StoreQuestions['wordInPlaceOf']> {
    return this.ask('wordInPlaceOf', [word])
  }

  /**
   * Reports changes to the worker, and drops the cached answers if they are stale. `edited` is the
   * same as for `ModuleGraph.refresh`.
   */
  refresh(edited: string[] | undefined, corrections: Resolution[] = []): void {
    const { channel, graph } = this
    const outcome = channel.isRunning && channel.send('refresh', edited, corrections).take()
    const isCurrent = outcome
      ? 'answer' in outcome && outcome.answer
      : graph.tracker.isCurrent(this.inputs)
    if (!isCurrent) this.forget()
  }

  forget(): void {
    this.replies.clear()
    this.inputs.clear()
    this.graph.tracker.forgetAll()
  }

  /** Stops the worker. A later question starts a new one. */
  close(): void {
    this.channel.stop()
    this.forget()
  }

  private replyTo(name: QuestionName, args: unknown[]): Reply<unknown> {
    const key = JSON.stringify([name, args])
    return getOrInsert(this.replies, key, () => this.channel.send(name, ...(args as [])))
  }

  private answer(name: QuestionName, args: unknown[]): unknown {
    // Don't restart a worker that was stopped, since the same store would stop the new one too.
    if (name !== 'read' && this.replies.size && !this.channel.isRunning)
      return this.fallbackAnswer(name, { cause: 'reading it was stopped.' })
    const reply = this.replyTo(name, args)
    return getOrInsert(this.answers, reply, () => {
      const outcome = reply.take()
      if (!('answer' in outcome)) return this.fallbackAnswer(name, outcome)
      addInputs(this.inputs, outcome.inputs ?? new Map())
      return outcome.answer
    })
  }

  /** Returns the fallback answer to a question that the worker failed to answer. */
  private fallbackAnswer(name: QuestionName, outcome: ThreadFailure): unknown {
    const { file = this.graph.root, cause } = outcome
    // Depend on the file that failed, so that editing it triggers another attempt.
    const dependencies: Dependencies = new Set()
    this.graph.tracker.track(dependencies, () => readIfThere(file))
    addInputs(this.inputs, toInputs(dependencies))
    const failure = new Source(file, '').error('unreadable-store', FILE_START, cause).diagnostic
    const isOnPinia = isListed('pinia', this.graph.root) && !isListed('vuex', this.graph.root)
    const answers: { [Each in QuestionName]: ReturnType<StoreQuestions[Each]> } = {
      read: { failure, pinia: [], piniaFailures: isOnPinia ? [{ failure }] : [] },
      links: NO_LINKS,
      config: { reason: cause },
      imported: undefined,
      search: [],
      wordInPlaceOf: { isDefined: true },
    }
    return answers[name]
  }
}
