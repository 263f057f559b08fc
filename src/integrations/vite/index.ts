// The Vite plugin: the hooks that it shares with Rollup, plus those that only Vite needs.
import { join } from 'node:path'
import { isInside } from '../../project/files'
import { validateOptions } from '../../project/options'
import type { Options } from '../../project/options'
import { PACKAGE_NAME } from '../../project/versions'
import { sharedHooks } from '../bundlers/hooks'
import type { RollupContext } from '../bundlers/hooks'
import { mayNeedWork } from '../request'
import { Environments } from './environments'
import type { ViteConfig, ViteEnvironment } from './environments'
import { inlineNodeEnv, optimizerOptions } from './packages'
import { Servers } from './servers'
import type { Server } from './servers'
import type { ServingRunner } from './serving'
import type { VuePlugin } from './vue'
import { startThreadEarly } from './worker/threads'

type SharedHooks = ReturnType<typeof sharedHooks>

export function vitePlugin(given?: Options): object {
  const options = validateOptions(given)
  const servers = new Servers()
  const environments = new Environments(options, servers)
  const shared = sharedHooks((context) => environments.stateOf(context).runner)
  const blockMaps = createBlockMaps(environments, servers)

  return {
    name: PACKAGE_NAME,
    enforce: 'pre',
    perEnvironmentStartEndDuringDev: true,
    ...shared,
    ...devServerHooks(environments, servers, shared),
    transform: transformHook(environments, shared),
    load: blockMaps.loadHook,
    configureVitest: (vitest: Vitest) => skipVitestCache(vitest, environments),

    config(
      this: { meta?: { rolldownVersion?: string } } | undefined,
      config: { build?: { watch?: unknown } },
      { command, isPreview }: { command: string; isPreview?: boolean },
    ) {
      const usesWorker = command === 'serve' ? !isPreview : !config.build?.watch
      if (usesWorker) startThreadEarly()
      const runner = () => environments.clientStateOf(servers.all.at(-1)).runner as ServingRunner
      const included = optimizerOptions(options, !!this?.meta?.rolldownVersion, runner)
      // Vite's dependency scan reads uncompiled files. Without `exclude`, it would discover the
      // runtime only once the page is loading, and then reload the page.
      return { optimizeDeps: { exclude: [PACKAGE_NAME], ...included } }
    },

    async configResolved(config: ViteConfig) {
      environments.setFallback(config)
      if (!config.getSortedPlugins) flattenHooks(config.plugins ?? [])
      blockMaps.enableFor(config)
      await environments.load({})
    },

    // An environment may turn watch mode on for itself alone.
    async buildStart(this: RollupContext) {
      await environments.load(this)
      await shared.buildStart.call(this)
    },
  }
}

/** Extends the shared `transform` hook, for pre-bundled packages and for library builds. */
function transformHook(environments: Environments, shared: SharedHooks) {
  return {
    ...shared.transform,
    handler(this: RollupContext, code: string, id: string) {
      const { cacheDir, build, define, isProduction } = environments.stateOf(this).config
      const isPreBundled = cacheDir && id.includes('/deps') && isInside(join(cacheDir, 'deps'), id)
      if (isPreBundled) return undefined
      const keepsEnv = build.lib && !build.ssr && !define?.['process.env.NODE_ENV']
      const inlined = keepsEnv && inlineNodeEnv(code, id, isProduction)
      return inlined || shared.transform.handler.call(this, code, id)
    },
  }
}

type ServerHotUpdate = Parameters<VuePlugin['compareCompiled']>[2] & { server: Server }

/** The hooks through which a dev server reports file changes and hot updates. */
function devServerHooks(environments: Environments, servers: Servers, shared: SharedHooks) {
  let callsWatchChange = false

  return {
    configureServer(server: Server) {
      servers.add(server)
      // Before Vite 5, a dev server doesn't call `watchChange`, so its watcher is the fallback.
      for (const event of ['change', 'add', 'unlink'] as const)
        server.watcher.on(event, (file: string) => {
          if (!callsWatchChange) void servers.noticeChange(file, event === 'change')
        })
    },

    // Vite awaits this hook before it updates the edited file, and calls it even with hot updates off.
    async watchChange(this: RollupContext, file: string, change: { event: string }) {
      if (!environments.stateOf(this).runner.isServing)
        return shared.watchChange.call(this, file, change)
      callsWatchChange = true
      await servers.noticeChange(file, change.event === 'update')
    },

    async handleHotUpdate(update: ServerHotUpdate) {
      await servers.settled
      const { runner, vue } = environments.clientStateOf(update.server)
      if (update.file.endsWith('.vue'))
        await vue.compareCompiled(runner as ServingRunner, this, update)
    },
  }
}

/** Matches the id of a component's block, such as `App.vue?vue&type=script`. */
const BLOCK = /\.vue\?vue&type=/
/** Like `BLOCK`, but without styles, for which a build makes no source maps. */
const CODE_BLOCK = /\.vue\?vue&type=(?!style)/

/** Creates the `load` hook that makes the source maps of blocks point into the user's text. */
function createBlockMaps(environments: Environments, servers: Servers) {
  // The filter matches no module until a config needs maps, because each call from Rolldown's
  // threads into JavaScript takes time.
  const filter = { id: /^$/ }

  return {
    enableFor(config: ViteConfig): void {
      const builds = [config, ...Object.values(config.environments ?? {})].map(({ build }) => build)
      if (config.command === 'serve') filter.id = BLOCK
      else if (filter.id !== BLOCK && builds.some(({ sourcemap }) => sourcemap))
        filter.id = CODE_BLOCK
    },

    loadHook: {
      filter,
      handler(this: RollupContext, ...args: [id: string, options: unknown]) {
        // Before 6.3, Vite ignores a hook's filter.
        if (!filter.id.test(args[0])) return undefined
        const { runner, vue } = environments.stateOf(this)
        const server = (this.environment as Server | undefined) ?? servers.all.at(-1)
        return vue.loadBlock(runner, this, args, runner.isServing ? server : undefined)
      },
    },
  }
}

type DefineCacheKey = (
  keyOf: (module: {
    id: string
    sourceCode: string
    environment: ViteEnvironment
  }) => false | undefined,
) => void

/** Vitest 4 has only the experimental name, and Vitest 5 warns when that one is used. */
interface Vitest {
  defineCacheKeyGenerator?: DefineCacheKey
  experimental_defineCacheKeyGenerator?: DefineCacheKey
}

/**
 * Keeps the modules that this plugin works on out of Vitest's cache on disk, which wouldn't notice
 * a change of their children or of the store.
 */
function skipVitestCache(vitest: Vitest, environments: Environments): void {
  const defineKey = vitest.defineCacheKeyGenerator ?? vitest.experimental_defineCacheKeyGenerator
  defineKey?.(({ id, sourceCode, environment }) => {
    const runner = environments.stateOf({ environment }).runner as ServingRunner
    const module = { file: id.split('?')[0], code: sourceCode }
    const isHandled =
      mayNeedWork(runner.config, module) && runner.client.askNow('handles', module) !== false
    return isHandled ? false : undefined
  })
}

/** Vite before 3.1, which some frameworks still have, takes only functions as hooks. */
function flattenHooks(plugins: readonly { name: string }[]): void {
  for (const plugin of plugins.filter(({ name }) => name === PACKAGE_NAME)) {
    for (const [name, hook] of Object.entries(plugin as Record<string, { handler?: unknown }>))
      if (hook?.handler) Object.assign(plugin, { [name]: hook.handler })
  }
}
