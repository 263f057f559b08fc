// Vue's plugins for Vite read components from disk in some of their hooks. This file makes those
// hooks see the compiled code instead.
import type { Runner } from '../bundlers/hooks'
import { chainMap } from '../maps'
import type { RawMap } from '../maps'
import type { Server } from './servers'
import type { ServingRunner } from './serving'

type HookFunction = (this: unknown, ...args: unknown[]) => unknown
type ViteHook = HookFunction | { handler: HookFunction } | undefined

interface VuePluginObject {
  name: string
  api?: { options?: { template?: { compilerOptions?: { delimiters?: unknown } } } }
  load?: unknown
  handleHotUpdate?: unknown
}

interface HotUpdate {
  file: string
  read(): string | Promise<string>
}

const callHook = (hook: unknown, context: unknown, ...args: unknown[]): unknown =>
  (typeof hook === 'function' ? hook : (hook as Exclude<ViteHook, HookFunction>)?.handler)?.call(
    context,
    ...args,
  )

export class VuePlugin {
  /**
   * The files for which Vue's plugin has been given the compiled text as their previous version.
   */
  private readonly corrected = new Set<string>()
  private readonly plugin: VuePluginObject | undefined

  constructor(plugins: readonly VuePluginObject[] = []) {
    this.plugin = plugins.find(({ name }) => /^vite:vue2?$/.test(name))
  }

  get delimiters(): unknown {
    return this.plugin?.api?.options?.template?.compilerOptions?.delimiters
  }

  /**
   * Makes a hot update compare compiled code. Vue's plugin decides what to reload by comparing the
   * old and the new blocks, and an edited binder changes the script as well as the template.
   */
  async compareCompiled(runner: ServingRunner, context: unknown, update: HotUpdate): Promise<void> {
    const { plugin } = this
    const { file, read } = update
    const before = runner.outputOf(file)?.code
    // For a file's first update, Vue 3's plugin has the uncompiled text as the old version. A dummy
    // update with no modules replaces it with the compiled text.
    if (before !== undefined && plugin?.name === 'vite:vue' && !this.corrected.has(file)) {
      this.corrected.add(file)
      await callHook(plugin.handleHotUpdate, context, {
        ...update,
        modules: [],
        read: () => before,
      })
    }
    if (runner.config.includes(file)) update.read = async () => runner.preview(file, await read())
  }

  /**
   * Loads a block of a compiled component through Vue's plugin, and chains its source map so that
   * it points into the user's text. Returns undefined to leave the request to other plugins.
   */
  async loadBlock(
    runner: Runner,
    context: object,
    [id, options]: [id: string, options: unknown],
    server: Pick<Server, 'moduleGraph' | 'transformRequest'> | undefined,
  ): Promise<object | undefined> {
    const { plugin } = this
    const [file, query] = id.split('?')
    if (!plugin || !runner.needsMaps || !query?.startsWith('vue&type=') || !file.endsWith('.vue'))
      return undefined
    if (!runner.outputOf(file)) return undefined

    // The whole component is transformed first. Otherwise, after an edit of only a style, Vue's
    // plugin would parse the uncompiled file from disk and cache its blocks.
    const main = server?.moduleGraph.getModuleById(file)
    if (main) await server!.transformRequest(main.url, options as object).catch(() => undefined)

    const block = (await callHook(plugin.load, context, id, options)) as
      { code: string; map?: RawMap } | undefined
    const compiled = runner.outputOf(file)
    if (!block?.map || !compiled) return undefined
    return { ...block, map: chainMap(block.map, compiled, (content) => content === compiled.code) }
  }
}
