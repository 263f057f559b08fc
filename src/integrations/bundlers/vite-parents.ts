import { setTimeout } from 'node:timers/promises'
import type { VitePlugin } from 'unplugin'
import { readIfThere, toSlashes } from '../../files'
import type { Build } from './build'

type Hook = Extract<VitePlugin['configureServer'], (...args: never[]) => unknown>
export type Server = Parameters<Hook>[0]

/**
 * Updates the parents whose output an edit of `file` changes, and no others. They go first and
 * bring the new child with them, so that no old parent ever renders it.
 */
export async function updateParents(build: Build, server: Server, file: string): Promise<void> {
  const parents = build.parents.of(file)
  if (!parents.length) return
  // An editor may empty a file before it writes it.
  for (let tries = 0; tries < 10 && readIfThere(file) === ''; tries++) await setTimeout(10)

  const { moduleGraph } = server
  const modulesOf = (path: string) => [...(moduleGraph.getModulesByFile(toSlashes(path)) ?? [])]
  const stale = parents.filter(([parent, before]) => {
    const dependencies = new Set<string>()
    const code = build.tryCompile(readIfThere(parent) ?? '', parent, dependencies)?.code
    build.parents.record(parent, dependencies, code)
    return code === undefined || code !== before.code
  })

  const now = Date.now()
  const files = new Set(stale.flatMap(([parent, { dependencies }]) => [parent, ...dependencies]))
  for (const module of [...files].flatMap(modulesOf)) {
    moduleGraph.invalidateModule(module, new Set(), now, true)
  }
  for (const module of stale.flatMap(([parent]) => modulesOf(parent))) {
    if (module.url.includes('?vue')) continue
    // Vite has that function since 3.2.
    if (server.reloadModule) await server.reloadModule(module)
    else server.ws.send({ type: 'full-reload' })
  }
}
