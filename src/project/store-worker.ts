// The worker's side of store/protocol.ts. It needs the project's files, but no compiler or checker.
import { ProjectConfig } from './config'
import type { Job } from './config'
import { ModuleGraph } from './files/graph'
import type { Questions } from './store/protocol'
import { readBuildConfig } from './store/sandbox/build-config'
import { createWorkspace, StoreServer } from './store/server'
import { serve } from './threads/serve'

export function runStoreWorker(): void {
  let graph: ModuleGraph
  let server: StoreServer

  function open({ options, setting }: Job): void {
    const { root, templateSettings, storeSettings } = new ProjectConfig(options, setting)
    graph = new ModuleGraph(root, setting.resolve, templateSettings)
    server = new StoreServer(graph, storeSettings)
  }

  const refresh: Questions['refresh'] = (edited, corrections) => {
    graph.refresh(edited)
    for (const each of corrections) graph.resolver.correct(each)
    return server.revalidate()
  }

  serve<keyof Questions | 'open'>(async (name, args) => {
    if (name === 'open') return { answer: open(args[0] as Job) }
    if (name === 'buildConfig') return { answer: await readBuildConfig(createWorkspace(graph)) }
    if (name === 'refresh')
      return { answer: refresh(...(args as Parameters<Questions['refresh']>)) }
    await server.prepare()
    return server.answer(name, args)
  })
}
