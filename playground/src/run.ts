// One run of the files. The store goes first, in a new frame, as compiling and checking need its names.
import { compile } from './compiler'
import type { Result } from './compiler'
import { toRunnable } from './compiler/runnable'
import type { Runnable } from './compiler/runnable'
import { syntaxErrorIn } from './compiler/syntax'
import { FILE_NAMES, mapFiles } from './files'
import type { FileName, Files } from './files'
import type { Place, Problem } from './problem'
import type { FromFrame, LogLine, StoreNames } from './protocol'
import { Sandbox } from './sandbox'

/** For code that the frame's own guard can't stop, such as a regular expression. */
const START_LIMIT_MS = 5000
const KEPT_FAILURES = 10

export interface RunListener {
  onChange(): void
  onLog(lines: LogLine[]): void
  /** The app is up, or has failed to start. It is called again if the app hangs later. */
  onEnd(isEndless: boolean): void
}

export class Run {
  results: Record<FileName, Result> | undefined
  names: StoreNames | undefined
  /** Whether it is still starting, shows the app, or has ended with no app to show. */
  state: 'starting' | 'up' | 'down' = 'starting'
  /** The running app's different errors, by their texts and places. */
  private readonly failures = new Map<string, Problem>()
  private runnables: Partial<Record<FileName, Runnable>> = {}
  private sandbox: Sandbox | undefined
  private watchdog: ReturnType<typeof setTimeout> | undefined

  constructor(
    readonly files: Files,
    private readonly listener: RunListener,
  ) {}

  get problems(): Problem[] {
    const found = Object.values(this.results ?? {}).flatMap(({ problems }) => problems)
    const errors = found.filter(({ severity }) => severity === 'error')
    return [...new Set([...this.failures.values(), ...errors, ...found])]
  }

  /** Without a place for the app, this only compiles. */
  start(holder?: Element): void {
    if (!holder || syntaxErrorIn('store.js', this.files['store.js'])) return this.end('down')
    this.sandbox = new Sandbox(holder, (message) => {
      try {
        this.receive(message)
      } catch (error) {
        this.fail(String(error))
      }
    })
  }

  close(): void {
    clearTimeout(this.watchdog)
    this.sandbox?.close()
  }

  private receive(message: FromFrame): void {
    if (message.is === 'ready') this.sendStore()
    else if (message.is === 'names' && !this.names) this.sendApp(message.names)
    else if (message.is === 'mounted') this.end('up')
    else if (message.is === 'error')
      this.fail(String(message.text), this.placeIn(message.stack), !!message.isEndless)
    else if (message.is === 'log') this.listener.onLog(message.lines)
  }

  private sendStore(): void {
    const store = toRunnable('store.js', this.files['store.js'])
    this.runnables = { 'store.js': store }
    this.sandbox!.send({ is: 'store', modules: { 'store.js': store.code } })
    this.watch()
  }

  private sendApp(names: StoreNames): void {
    this.names = names
    const results = (this.results = compile(this.files, names))
    if (this.problems.some(({ severity }) => severity === 'error')) return this.end('down')
    const runnables = mapFiles(
      (name) => this.runnables[name] ?? toRunnable(name, this.files[name], results[name].compiled),
    )
    this.runnables = runnables
    this.sandbox!.send({ is: 'app', modules: mapFiles((name) => runnables[name].code) })
    this.watch()
    this.listener.onChange()
  }

  private watch(): void {
    clearTimeout(this.watchdog)
    this.watchdog = setTimeout(
      () =>
        this.fail("The app didn't start within five seconds, and was stopped.", undefined, true),
      START_LIMIT_MS,
    )
  }

  private fail(message: string, place?: Place, isEndless: boolean = false): void {
    const key = JSON.stringify([message, place])
    const isNew = !this.failures.has(key) && this.failures.size < KEPT_FAILURES
    if (!isNew && !isEndless) return
    this.failures.set(key, { severity: 'error', message, place })
    if (isEndless) this.close()
    this.end(this.state === 'up' && !isEndless ? 'up' : 'down', isEndless)
  }

  private end(state: 'up' | 'down', isEndless: boolean = false): void {
    this.state = state
    clearTimeout(this.watchdog)
    this.listener.onEnd(isEndless)
    this.results ??= compile(this.files, undefined)
    this.listener.onChange()
  }

  /** The innermost line of the user's in a stack. */
  private placeIn(stack: string): Place | undefined {
    const [, name, at] = /(\w+\.(?:vue|js)):(\d+)/.exec(stack) ?? []
    const file = FILE_NAMES.find((each) => each === name)
    const line = file && this.runnables[file]?.lineOf(Number(at))
    if (!line) return undefined
    const text = this.files[file].split('\n')[line - 1] ?? ''
    return { file, line, column: text.search(/\S|$/) + 1, length: text.trim().length }
  }
}
