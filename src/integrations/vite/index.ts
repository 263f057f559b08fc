import { join } from 'node:path'
import { memoize } from '../../collections'
import { isInside } from '../../project/files'
import { toResolveSettings } from '../../project/files/aliases'
import { isDelimiters, validateOptions } from '../../project/options'
import type { Options } from '../../project/options'
import { concerns } from '../transform'
import { PACKAGE_NAME } from '../../project/versions'
import { Build } from '../bundlers/build'
import { RollupRunner, sharedHooks } from '../bundlers/rollup'
import type { RollupContext, Runner } from '../bundlers/rollup'
import { OneOffRunner } from './one-off'
import { optimizerOptions, withMode } from './packages'
import { Servers } from './servers'
import type { Server } from './servers'
import type { ServingRunner } from './serving'
import { VuePlugin } from './vue'

type ViteConfig = Server['config']
type ServerHotUpdate = Parameters<VuePlugin['compareCompiled']>[2] & { server: Server }

/** Before Vite 6, a context has no environment, and the config that came last stands for it. */
interface Environment {
  name?: string
  config: ViteConfig
}

type DefineCacheKey = (
  keyOf: (module: {
    id: string
    sourceCode: string
    environment: Environment
  }) => false | undefined,
) => void

/** Vitest 4 has only the second name, and 5 warns of it. */
interface Vitest {
  defineCacheKeyGenerator?: DefineCacheKey
  experimental_defineCacheKeyGenerator?: DefineCacheKey
}

const BLOCK = /\.vue\?vue&type=/
/** A build makes no maps of styles. */
const CODE_BLOCK = /\.vue\?vue&type=(?!style)/

export function vitePlugin(given?: Options): object {
  const options = validateOptions(given)
  const servers = new Servers()

  // Each call from Rolldown's threads into this one has its price, so none is made unless maps are needed.
  const blocks = { id: /^$/ }
  let latest: Environment
  let callsWatchChange = false

  function createRunner({ name, config }: Environment, vue: VuePlugin): Runner {
    const { root, command, cacheDir, build: settings } = config
    const delimiters = isDelimiters(vue.delimiters) ? vue.delimiters : undefined
    const setting = { root, resolve: toResolveSettings(config.resolve), delimiters }
    const build = new Build({ options, setting, target: { keepsLines: command === 'serve' } })
    if (command === 'serve') return servers.createRunner(build, config, !name || name === 'client')
    if (settings.watch) return new RollupRunner(build, !!settings.sourcemap)
    const cacheName = settings.ssr ? `vuex-asr-${name ?? 'server'}` : 'vuex-asr'
    const cachePath = options.cache === false || !cacheDir ? undefined : join(cacheDir, cacheName)
    return new OneOffRunner(build, !!settings.sourcemap, cachePath)
  }

  const stateIn = memoize((environment: Environment) => {
    const { config } = environment
    const vue = new VuePlugin(config.plugins)
    return { runner: createRunner(environment, vue), vue, config }
  })
  const stateOf = ({ environment = latest }: { environment?: object }) =>
    stateIn(environment as Environment)

  const clientOf = (server?: Server) => stateOf({ environment: server?.environments?.client })
  const shared = sharedHooks((context) => stateOf(context).runner)

  return {
    name: PACKAGE_NAME,
    enforce: 'pre',
    ...shared,
    perEnvironmentStartEndDuringDev: true,

    config(this: { meta?: { rolldownVersion?: string } } | undefined) {
      const project = () => clientOf(servers.all.at(-1)).runner.build.project
      const included = optimizerOptions(options, !!this?.meta?.rolldownVersion, project)
      // Vite's scan reads the files as written, so it would find the runtime late and reload the page.
      return { optimizeDeps: { exclude: [PACKAGE_NAME], ...included } }
    },

    configResolved(config: ViteConfig) {
      latest = { config }
      if (!config.getSortedPlugins) flattenHooks(config.plugins ?? [])
      const builds = [config, ...Object.values(config.environments ?? {})].map(({ build }) => build)
      if (config.command === 'serve') blocks.id = BLOCK
      else if (blocks.id !== BLOCK && builds.some(({ sourcemap }) => sourcemap))
        blocks.id = CODE_BLOCK
    },

    configureServer(server: Server) {
      servers.add(server)
      // A dev server calls `watchChange` since Vite 5.
      for (const event of ['change', 'add', 'unlink'] as const)
        server.watcher.on(
          event,
          (file: string) => callsWatchChange || servers.noticeChange(file, event === 'change'),
        )
    },

    // Vitest's cache on disk would keep a module whose children or store have changed.
    configureVitest: (vitest: Vitest) =>
      (vitest.defineCacheKeyGenerator ?? vitest.experimental_defineCacheKeyGenerator)?.(
        ({ id, sourceCode, environment }) => {
          const { build } = stateOf({ environment }).runner
          const module = { file: id.split('?')[0], code: sourceCode }
          return build.takes(module) && concerns(build.project, build.fileOf(module))
            ? false
            : undefined
        },
      ),

    // Vite waits for this before it updates the edited file, and calls it with hot updates off too.
    async watchChange(this: RollupContext, file: string, change: { event: string }) {
      if (!stateOf(this).runner.isServing) return shared.watchChange.call(this, file, change)
      callsWatchChange = true
      await servers.noticeChange(file, change.event === 'update')
    },

    async handleHotUpdate(update: ServerHotUpdate) {
      await servers.settled
      const { runner, vue } = clientOf(update.server)
      if (update.file.endsWith('.vue'))
        await vue.compareCompiled(runner as ServingRunner, this, update)
    },

    load: {
      filter: blocks,
      handler(this: RollupContext, ...args: [id: string, options: unknown]) {
        // Vite knows a hook's filter since 6.3.
        if (!blocks.id.test(args[0])) return undefined
        const { runner, vue } = stateOf(this)
        const server = (this.environment as Server | undefined) ?? servers.all.at(-1)
        return vue.loadBlock(runner, this, args, runner.isServing ? server : undefined)
      },
    },

    transform: {
      ...shared.transform,
      handler(this: RollupContext, code: string, id: string) {
        const { cacheDir, build, define, isProduction } = stateOf(this).config
        if (cacheDir && id.includes('/deps') && isInside(join(cacheDir, 'deps'), id))
          return undefined
        const keepsEnv = build.lib && !build.ssr && !define?.['process.env.NODE_ENV']
        return (
          (keepsEnv && withMode(code, id, isProduction)) ||
          shared.transform.handler.call(this, code, id)
        )
      },
    },
  }
}

/** Vite before 3.1, which some frameworks still have, takes only functions as hooks. */
function flattenHooks(plugins: readonly { name: string }[]): void {
  for (const plugin of plugins.filter(({ name }) => name === PACKAGE_NAME)) {
    for (const [name, hook] of Object.entries(plugin as Record<string, { handler?: unknown }>))
      if (hook?.handler) Object.assign(plugin, { [name]: hook.handler })
  }
}
