import { join, resolve } from 'node:path'
import type { UnpluginOptions } from 'unplugin'
import { toAliases } from '../../files/aliases'
import { isDelimiters } from '../../project/options'
import { NAME } from '../../project/versions'
import type { Build } from './build'
import { updateParents } from './vite-parents'
import type { Server } from './vite-parents'
import { VuePlugin } from './vite-vue'

const BLOCK = /\.vue\?vue&type=/

export function viteHooks(build: Build): UnpluginOptions['vite'] {
  let devServer: Server | undefined
  let vue: VuePlugin
  let callsWatchChange = false
  const blocks = { id: BLOCK }

  return {
    // Vite's scan reads the files as written, so it would find the runtime late and reload the page.
    config: () => ({ optimizeDeps: { exclude: ['unplugin-vuex-asr'] } }),

    configResolved(config) {
      if (!config.getSortedPlugins) flattenHooks(config.plugins ?? [])
      vue = new VuePlugin(build, config.plugins ?? [])
      build.mode =
        config.command === 'serve' ? 'serving' : config.build.watch ? 'repeated' : 'one-off'
      const delimiters = isDelimiters(vue.delimiters) ? vue.delimiters : undefined
      const environments = [config, ...Object.values(config.environments ?? {})]
      build.needsMaps = build.isServing || environments.some((each) => each.build.sourcemap)
      // Nuxt has one build for each side, with other aliases.
      const cacheName = config.build.ssr ? 'vuex-asr-server' : 'vuex-asr'
      build.configure(
        { root: config.root, aliases: toAliases(config.resolve.alias), delimiters },
        { keepsLines: build.isServing },
        build.mode === 'one-off' && config.cacheDir ? join(config.cacheDir, cacheName) : undefined,
      )
      // Each call from Rolldown's threads into this one has its price.
      blocks.id = build.needsMaps ? BLOCK : /^$/
      if (!build.isServing) build.start()
    },

    load: {
      filter: blocks,
      handler(id, options) {
        return vue.loadBlock(this, id, options, devServer)
      },
    },

    // Vite waits for this before it updates the edited file, and calls it with hot updates off too.
    async watchChange(file) {
      callsWatchChange = true
      if (devServer) await updateParents(build, devServer, resolve(file))
      else build.noticeChange(resolve(file))
    },

    configureServer(server) {
      const { watcher, moduleGraph, ws } = (devServer = server)
      const { mode, logger } = server.config
      if (mode !== 'test') build.keepTypesCurrent((message) => logger.warn(message))
      // `handleHotUpdate` hears only of edits, and a globbed store changes with its folder too.
      const onFileListChange = (file: string): void => {
        const stale = build.noticeChange(resolve(file))
        for (const dependent of stale) moduleGraph.onFileChange(dependent)
        if (stale.length) ws.send({ type: 'full-reload' })
      }
      watcher.on('add', onFileListChange).on('unlink', onFileListChange)
    },

    async handleHotUpdate(context) {
      const { file, modules, server } = context
      // The dev server does so since Vite 5.
      if (!callsWatchChange) await updateParents(build, server, resolve(file))
      const stale = build.noticeChange(resolve(file)).filter((dependent) => dependent !== file)
      const modulesOf = (path: string) => [...(server.moduleGraph.getModulesByFile(path) ?? [])]
      for (const module of stale.flatMap(modulesOf)) server.moduleGraph.invalidateModule(module)
      // A store may accept its own updates, and then its components are to keep their state.
      const dependents = stale.filter((path) => build.needsUpdate(path)).flatMap(modulesOf)

      if (!file.endsWith('.vue')) return dependents.length ? [...modules, ...dependents] : undefined
      await vue.compareCompiled(this, context)
      return undefined
    },
  }
}

/** Vite before 3.1, which Quasar's first CLI for Vite has, takes only functions as hooks. */
function flattenHooks(plugins: readonly { name: string }[]): void {
  for (const plugin of plugins.filter(({ name }) => name === NAME)) {
    for (const [name, hook] of Object.entries(plugin as Record<string, { handler?: unknown }>))
      if (hook?.handler) Object.assign(plugin, { [name]: hook.handler })
  }
}
