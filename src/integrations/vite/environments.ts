// The plugin's state for each Vite environment, such as the client and the server of one app.
import { join } from 'node:path'
import { memoize } from '../../collections'
import { toResolveSettings } from '../../project/files/aliases'
import { isDelimiters } from '../../project/options'
import type { Options } from '../../project/options'
import type { Runner } from '../bundlers/hooks'
import type { RollupRunner } from '../bundlers/rollup'
import { OneOffRunner } from './one-off'
import type { Server, Servers } from './servers'
import { ServingRunner } from './serving'
import { VuePlugin } from './vue'

export type ViteConfig = Server['config']

export interface ViteEnvironment {
  name?: string
  config: ViteConfig
}

interface EnvironmentState {
  runner: Runner
  vue: VuePlugin
  config: ViteConfig
}

export class Environments {
  /** Before Vite 6, a hook's context has no environment. The last resolved config is used instead. */
  private fallback: ViteEnvironment | undefined
  private WatchRunner: typeof RollupRunner | undefined

  private readonly stateIn = memoize((environment: ViteEnvironment): EnvironmentState => {
    const { config } = environment
    const vue = new VuePlugin(config.plugins)
    return { runner: this.createRunner(environment, vue), vue, config }
  })

  constructor(
    private readonly options: Options,
    private readonly servers: Servers,
  ) {}

  setFallback(config: ViteConfig): void {
    this.fallback = { config }
  }

  /**
   * Loads the compiler if a build in watch mode needs it in this thread. Await this before the first
   * `stateOf` for that build.
   */
  async load({ environment = this.fallback }: { environment?: object }): Promise<void> {
    const { command, build } = (environment as ViteEnvironment).config
    if (command !== 'serve' && build.watch)
      this.WatchRunner ??= (await import('../bundlers/rollup')).RollupRunner
  }

  /** Returns the state for a hook's context, and creates it on first use. */
  stateOf({ environment = this.fallback }: { environment?: object }): EnvironmentState {
    return this.stateIn(environment as ViteEnvironment)
  }

  clientStateOf(server: Server | undefined): EnvironmentState {
    return this.stateOf({ environment: server?.environments?.client })
  }

  /** Chooses the runner for a dev server, a build in watch mode or a one-off build. */
  private createRunner({ name, config }: ViteEnvironment, vue: VuePlugin): Runner {
    const { options, servers } = this
    const { root, command, cacheDir, build: settings } = config
    const delimiters = isDelimiters(vue.delimiters) ? vue.delimiters : undefined
    const setting = { root, resolve: toResolveSettings(config.resolve), delimiters }
    const job = { options, setting, target: { keepsLines: command === 'serve' } }
    if (command === 'serve') {
      const runner = new ServingRunner(job, servers, config.server.watch !== null)
      servers.addRunner(runner, config, !name || name === 'client')
      return runner
    }
    if (settings.watch) return new this.WatchRunner!(job, !!settings.sourcemap)
    const cacheName = settings.ssr ? `vuex-asr-${name ?? 'server'}` : 'vuex-asr'
    const cachePath = options.cache === false || !cacheDir ? undefined : join(cacheDir, cacheName)
    return new OneOffRunner({ job, needsMaps: !!settings.sourcemap, cachePath })
  }
}
