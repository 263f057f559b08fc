import { resolve } from 'node:path'
import type { UnpluginOptions } from 'unplugin'
import { toAliases } from '../../files/aliases'
import type { Build } from './build'
import { updateParents } from './vite-parents'
import type { Server } from './vite-parents'

export function viteHooks(build: Build): UnpluginOptions['vite'] {
  let devServer: Server | undefined

  return {
    // Vite's scan reads the files as written, so it would find the runtime late and reload the page.
    config: () => ({ optimizeDeps: { exclude: ['unplugin-vuex-asr'] } }),

    configResolved(config) {
      build.configure({ root: config.root, aliases: toAliases(config.resolve.alias) })
      build.needsMaps = config.command === 'serve' || !!config.build.sourcemap
      build.isServing = config.command === 'serve'
      if (!build.isServing) build.start()
    },

    // Vite waits for this before it updates the edited file, and calls it with hot updates off too.
    async watchChange(file) {
      if (devServer) await updateParents(build, devServer, resolve(file))
      else build.noticeChange(resolve(file))
    },

    configureServer(server) {
      const { watcher, moduleGraph, ws } = (devServer = server)
      // `handleHotUpdate` hears only of edits, and a globbed store changes with its folder too.
      const onFileListChange = (file: string): void => {
        const stale = build.noticeChange(resolve(file))
        for (const dependent of stale) moduleGraph.onFileChange(dependent)
        if (stale.length) ws.send({ type: 'full-reload' })
      }
      watcher.on('add', onFileListChange).on('unlink', onFileListChange)
    },

    handleHotUpdate(context) {
      const { file, read, modules, server } = context
      const stale = build.noticeChange(resolve(file)).filter((dependent) => dependent !== file)
      const dependents = stale.flatMap((dependent) => [
        ...(server.moduleGraph.getModulesByFile(dependent) ?? []),
      ])
      for (const module of dependents) server.moduleGraph.invalidateModule(module)

      if (!file.endsWith('.vue')) return dependents.length ? [...modules, ...dependents] : undefined
      // Vue's plugin compares the blocks, and an edited binder changes the script too.
      context.read = async () => {
        const code = await read()
        return build.tryCompile(code, file) ?? code
      }
      return undefined
    },
  }
}
