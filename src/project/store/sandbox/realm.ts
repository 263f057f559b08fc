import { dirname, extname } from 'node:path'
import { addTo, getOrInsert } from '../../../collections'
import { AsrError } from '../../../diagnostics/diagnostic'
import type { ModuleGraph } from '../../files/graph'
import type { Resolver } from '../../files/resolve'
import { UNKNOWN } from '../types'
import { VmContext } from './context'
import { requireContext } from './dynamic-imports'
import type { Loader } from './dynamic-imports'
import { locateFailure } from './failure'
import { createHooks } from './hooks'
import { instrument } from './instrument'
import type { Instrumented } from './instrument'
import { Places } from './places'
import { createStandIn, isObject, standInOriginOf, UNSEEN_ORIGIN } from './stand-in'
import type { Observer } from './stand-in'

/** The data that all realms share during one reading of the stores. */
export interface Workspace {
  graph: ModuleGraph
  compiled: Map<string, Instrumented>
  /** The files that were instrumented. A function's position mark has an index into this list. */
  numbered: string[]
  /** Tells the main thread, which enforces the time limit, which file's code runs next. */
  onRun(file: string): void
}

/**
 * Returns a working stub for a package that matters to the store, or undefined for other requests.
 */
export type Packages = (request: string, importer: string, realm: Realm) => object | undefined

/**
 * The origin of a global's stand-in. Followed by a path, it is the origin of a failed file's
 * exports.
 */
const GLOBAL = '(global)'
/** Matches the utility functions, such as lodash's, that never mutate their arguments. */
const READS_ONLY =
  /^(get|has|keys|values|size|pick\w*|omit\w*|is[A-Z]\w*|clone\w*|find\w*|filter|some|every|includes)$/
const SCRIPT = /^\.[cm]?[jt]sx?$/

/**
 * One isolated run of a project's files, with its own globals and module cache. Packages and
 * browser globals are replaced by stand-ins. A condition that depends on a stand-in evaluates to
 * `guess`, so two realms cover both sides of such a branch.
 */
export class Realm implements Observer, Loader {
  /** Whether any condition was guessed, in which case a run with the opposite guess is needed. */
  hasGuessed = false
  /**
   * Maps each object that was passed to a package, which might have changed it, to that package.
   */
  readonly escaped = new WeakMap<object, string>()
  /**
   * The calls of `registerModule`, `hotUpdate` and `replaceState` that have run, as `file:offset`.
   */
  readonly registrations = new Set<string>()
  /** Maps each decorated class to the module options that it defines. */
  readonly classes = new WeakMap<object, object>()
  /** Maps the module options of a decorated class to the start of the class's body. */
  readonly classBodies = new WeakMap<object, { file: string; offset: number }>()
  /** The files in which a computed key was `undefined`. */
  readonly undefinedKeys = new Set<string>()
  /** Maps each file to the functions that were passed to packages while it ran. */
  readonly callbacks = new Map<string, object[]>()
  /**
   * The error of each file that threw after using a stand-in. Such a file's exports are unknown.
   */
  readonly failures = new Map<string, AsrError>()
  readonly places: Places
  readonly context: VmContext
  private readonly modules = new Map<string, { exports: unknown }>()
  /** The stack of files that are being evaluated. */
  private readonly running: string[] = []
  /** Counts the uses of stand-ins, to tell whether one may have caused a file's error. */
  private uses = 0

  constructor(
    private readonly workspace: Workspace,
    private readonly packages: Packages,
    private readonly guess: boolean,
    globals: object = {},
  ) {
    this.places = new Places(workspace.numbered)
    this.context = new VmContext(globals, (name) => this.unknown(GLOBAL, name))
  }

  get graph(): ModuleGraph {
    return this.workspace.graph
  }

  get root(): string {
    return this.graph.root
  }

  get resolver(): Resolver {
    return this.graph.resolver
  }

  onUse(): void {
    this.uses++
  }

  onEscape(argument: object, origin: string, callee: string): void {
    if (READS_ONLY.test(callee)) return
    if (!origin.startsWith(GLOBAL) && ![UNSEEN_ORIGIN, 'vue'].includes(origin))
      this.escaped.set(argument, origin)
  }

  onCallback(callback: object): void {
    const file = this.running.at(-1)
    if (file) addTo(this.callbacks, file, callback)
  }

  takeGuess(): boolean {
    this.hasGuessed = true
    return this.guess
  }

  /** Creates a stand-in for a value from the package `origin`, or by default for a global. */
  unknown(origin: string = GLOBAL, name?: string): never {
    return createStandIn(this, origin, name)
  }

  /** If `value` is a stand-in for an export of a file that failed, returns that file's error. */
  failureBehind(value: unknown): AsrError | undefined {
    return this.failures.get(standInOriginOf(value)?.slice(GLOBAL.length) ?? '')
  }

  /** Wraps `known` so that reading a member that it lacks returns a stand-in. */
  completed<Known extends object>(known: Known, origin: string = GLOBAL): Known {
    return new Proxy(known, {
      get: (target, key) =>
        key in target || typeof key === 'symbol' || key === 'then'
          ? Reflect.get(target, key)
          : this.unknown(origin, key),
    })
  }

  require(request: string, importer: string): unknown {
    const known = this.packages(request, importer, this)
    if (known) return this.completed(Object.assign(known, { __esModule: true }), request)
    const file = this.resolver.file(request, importer)
    return file ? this.load(file) : this.unknown(request, request.split('/').at(-1))
  }

  /**
   * Runs a file once and returns its exports. They are a stand-in if the file has top-level
   * `await`, or throws after using a stand-in. Any other error is the file's own fault, and is
   * thrown.
   */
  load(file: string): unknown {
    // The real app may enter an import cycle at another file, so an error inside a cycle is excused
    // like one that a stand-in caused.
    if (this.running.includes(file)) this.onUse()
    if (!this.modules.has(file)) {
      const usesBefore = this.uses
      try {
        this.start(file, false)
      } catch (error) {
        const isOwnFault =
          this.uses === usesBefore || (error instanceof AsrError && error.code === 'syntax-error')
        if (isOwnFault) {
          this.modules.delete(file)
          throw error
        }
        this.modules.set(file, { exports: this.unknown(GLOBAL + file) })
        this.failures.set(file, locateFailure(file, error))
      }
    }
    const { exports } = this.modules.get(file)!
    // After `export * from` a package, the file may export any name.
    return isObject(exports) && UNKNOWN in exports ? this.completed(exports) : exports
  }

  /** Runs a file and returns its exports, waiting for top-level `await`. Every error is thrown. */
  async loadEntry(file: string): Promise<unknown> {
    await this.settle(file, this.start(file, true))
    return this.modules.get(file)!.exports
  }

  /** Works like `load`, but waits for top-level `await`. */
  async loadAndWait(file: string): Promise<unknown> {
    const exports = this.load(file)
    return this.workspace.compiled.get(file)?.hasTopLevelAwait ? this.loadEntry(file) : exports
  }

  /** Runs `code` as if it were in `file`, and returns its exports. */
  evaluate(code: string, file: string, lang: string): unknown {
    const module = { exports: {} }
    this.run(file, instrument(this.graph.files.withText(file, code, { lang }).parsed), module)
    return module.exports
  }

  /**
   * Waits for a promise from the user's code, but only until the next turn of the event loop. The
   * sandbox has no timers or I/O, so a promise that is still pending then will never settle.
   */
  async settle(file: string, pending: unknown): Promise<unknown> {
    this.workspace.onRun(file)
    try {
      const idle = new Promise((resolve) => setImmediate(resolve))
      const result = await Promise.race([pending, idle])
      await idle
      return result
    } catch (error) {
      throw locateFailure(file, error)
    }
  }

  /** Starts evaluating a file. Returns a promise if the file has top-level `await` and `mayWait`. */
  private start(file: string, mayWait: boolean): unknown {
    const { compiled, numbered } = this.workspace
    const module: { exports: unknown } = { exports: {} }
    this.modules.set(file, module)
    const extension = extname(file)
    const canRun = extension === '.json' || SCRIPT.test(extension)
    const known = canRun ? this.graph.files.onDisk(file) : undefined
    if (!known) {
      module.exports = this.unknown()
      return undefined
    }

    try {
      if (extension === '.json') {
        module.exports = JSON.parse(known.source.text)
        return undefined
      }
      const instrumented = getOrInsert(compiled, file, () =>
        instrument(known.parsed, numbered.push(file) - 1),
      )
      if (mayWait || !instrumented.hasTopLevelAwait) return this.run(file, instrumented, module)
      module.exports = this.unknown()
      return undefined
    } catch (error) {
      throw locateFailure(file, error)
    }
  }

  private run(file: string, instrumented: Instrumented, module: { exports: unknown }): unknown {
    const require = Object.assign((request: string) => this.require(String(request), file), {
      context: requireContext(this, file),
      resolve: () => this.unknown(),
    })
    const main = this.context.compile(file, instrumented, require)

    this.running.push(file)
    this.workspace.onRun(file)
    try {
      return main(
        module,
        module.exports,
        require,
        file,
        dirname(file),
        createHooks(this, file, module.exports as object),
        this.completed(this.context.globalObject),
      )
    } finally {
      this.running.pop()
      this.workspace.onRun(this.running.at(-1) ?? file)
    }
  }
}
