import { dirname, extname } from 'node:path'
import { addTo, getOrInsert } from '../../../collections'
import { AsrError } from '../../../diagnostics/diagnostic'
import { VmContext } from './context'
import { requireContext } from './dynamic-imports'
import type { Loader } from './dynamic-imports'
import { locateFailure } from './failure'
import type { ModuleGraph } from '../../files/graph'
import { createHooks } from './hooks'
import { instrument } from './instrument'
import { Places } from './places'
import type { Instrumented } from './instrument'
import type { Resolver } from '../../files/resolve'
import { createStandIn, isObject, standInOriginOf, UNSEEN_ORIGIN } from './stand-in'
import type { Observer } from './stand-in'
import { UNKNOWN } from '../types'

/** What the realms of one reading share. */
export interface Workspace {
  graph: ModuleGraph
  compiled: Map<string, Instrumented>
  /** The files that were run, by the number that their functions carry. */
  numbered: string[]
  /** Tells the watchdog which file's code runs next. */
  onRun(file: string): void
}

/** Gives the few packages that have a real part to play. */
export type Packages = (request: string, importer: string, realm: Realm) => object | undefined

/** The origin of a global's stand-in. With a path after it, that of the exports of a file which has failed. */
const GLOBAL = '(global)'
/** The functions of lodash and its like that change nothing. */
const READS_ONLY =
  /^(get|has|keys|values|size|pick\w*|omit\w*|is[A-Z]\w*|clone\w*|find\w*|filter|some|every|includes)$/
const SCRIPT = /^\.[cm]?[jt]sx?$/

/** Runs a project's files in a context where everything else is a stand-in. */
export class Realm implements Observer, Loader {
  /** Whether a branch was taken on a guess, so that the other guess is worth a run. */
  hasGuessed = false
  /** Objects that third-party code was given, by the package. */
  readonly escaped = new WeakMap<object, string>()
  /** `file:offset` of the `registerModule` calls that have run. */
  readonly registrations = new Set<string>()
  /** By a decorated class, the module that it stands for. */
  readonly classes = new WeakMap<object, object>()
  /** By that module, where its class's body starts. */
  readonly classBodies = new WeakMap<object, { file: string; offset: number }>()
  /** The files in which a computed key was `undefined`. */
  readonly undefinedKeys = new Set<string>()
  /** By a file, the functions that were handed to packages while it ran. */
  readonly callbacks = new Map<string, object[]>()
  /** By a file whose exports are unknown as it has failed over a stand-in, that failure. */
  readonly failures = new Map<string, AsrError>()
  readonly places: Places
  readonly context: VmContext
  private readonly modules = new Map<string, { exports: unknown }>()
  private readonly running: string[] = []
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

  unknown(origin: string = GLOBAL, name?: string): never {
    return createStandIn(this, origin, name)
  }

  /** For a stand-in that comes from a file which has failed, that failure. */
  failureBehind(value: unknown): AsrError | undefined {
    return this.failures.get(standInOriginOf(value)?.slice(GLOBAL.length) ?? '')
  }

  /** `known`, with stand-ins for the members that it lacks. */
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

  /** A file's exports. They are unknown if it fails over a stand-in, or has to wait. */
  load(file: string): unknown {
    // The app may enter a circle of imports at another file, so a failure inside one isn't that file's own.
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
    // `export * from` a package.
    return isObject(exports) && UNKNOWN in exports ? this.completed(exports) : exports
  }

  /** As `load`, but any failure is thrown, and top-level `await` is waited for. */
  async loadEntry(file: string): Promise<unknown> {
    await this.settle(file, this.start(file, true))
    return this.modules.get(file)!.exports
  }

  /** As `load`, but top-level `await` is waited for. */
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

  /** Waits for a promise of the project's for as long as anything is still happening. */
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

  private start(file: string, mayWait: boolean): unknown {
    const { compiled, numbered } = this.workspace
    const module: { exports: unknown } = { exports: {} }
    this.modules.set(file, module)
    const extension = extname(file)
    if (extension !== '.json' && !SCRIPT.test(extension))
      return void (module.exports = this.unknown())

    const known = this.graph.files.onDisk(file)
    if (!known) return void (module.exports = this.unknown())
    try {
      if (extension === '.json') return void (module.exports = JSON.parse(known.source.text))
      const instrumented = getOrInsert(compiled, file, () =>
        instrument(known.parsed, numbered.push(file) - 1),
      )
      if (instrumented.hasTopLevelAwait && !mayWait) return void (module.exports = this.unknown())
      return this.run(file, instrumented, module)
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
