// The plugin's state for each Vite environment, such as the client and the server of one app.
import { join } from 'node:path'
import { memoize } from '../../collections'
import { toResolveSettings } from '../../project/files/aliases'
import { isDelimiters } from '../../project/options'
import type { Options } from '../../project/options'
import type { Runner } from '../bundlers/hooks'
import { OneOffRunner } from './one-off/runner'
import type { Server, Servers } from './servers'
import { VuePlugin } from './vue'
import type * as Watching from './watching'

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

const isOneOff = ({ command, build }: ViteConfig): boolean => command !== 'serve' && !build.watch

export class Environments {
  /** Before Vite 6, a hook's context has no environment. The last resolved config is used instead. */
  private fallback: ViteEnvironment | undefined
  private watching: typeof Watching | undefined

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

  /** Loads the code that an environment needs. Await this before calling `stateOf`. */
  async load({ environment = this.fallback }: { environment?: object }): Promise<void> {
    if (!isOneOff((environment as ViteEnvironment).config))
      this.watching ??= await import('./watching')
  }

  /** Returns the state for a hook's context, and creates it on first use. */
  stateOf({ environment = this.fallback }: { environment?: object }): EnvironmentState {
    return this.stateIn(environment as ViteEnvironment)
  }

  clientStateOf(server: Server | undefined): EnvironmentState {
    return this.stateOf({ environment: server?.environments?.client })
  }

  /** Chooses the runner for a dev server, a build in watch mode or a one-off build. */
  private createRunner(environment: ViteEnvironment, vue: VuePlugin): Runner {
    const { name, config } = environment
    const { options, servers } = this
    const { root, command, cacheDir, build: settings } = config
    const delimiters = isDelimiters(vue.delimiters) ? vue.delimiters : undefined
    const setting = { root, resolve: toResolveSettings(config.resolve), delimiters }
    const job = { options, setting, target: { keepsLines: command === 'serve' } }
    if (!isOneOff(config)) return this.watching!.createRunner(job, environment, servers)
    const cacheName = settings.ssr ? `vuex-asr-${name ?? 'server'}` : 'vuex-asr'
    const cachePath = options.cache === false || !cacheDir ? undefined : join(cacheDir, cacheName)
    return new OneOffRunner({ job, needsMaps: !!settings.sourcemap, cachePath })
  }
}
