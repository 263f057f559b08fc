// Vue's plugins for Vite take a component for what is on disk. This makes them see our output.
import type { Runner } from '../bundlers/rollup'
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
  private readonly corrected = new Set<string>()
  private readonly plugin: VuePluginObject | undefined

  constructor(plugins: readonly VuePluginObject[] = []) {
    this.plugin = plugins.find(({ name }) => /^vite:vue2?$/.test(name))
  }

  get delimiters(): unknown {
    return this.plugin?.api?.options?.template?.compilerOptions?.delimiters
  }

  /** It decides what an edit reloads by comparing the blocks, and an edited binder changes the script. */
  async compareCompiled(runner: ServingRunner, context: unknown, update: HotUpdate): Promise<void> {
    const { plugin } = this
    const { file, read } = update
    const before = runner.codeOf(file)
    // Vue 3's first takes the old text from the disk. An update that touches no module corrects that.
    if (before !== undefined && plugin?.name === 'vite:vue' && !this.corrected.has(file)) {
      this.corrected.add(file)
      await callHook(plugin.handleHotUpdate, context, {
        ...update,
        modules: [],
        read: () => before,
      })
    }
    update.read = async () => {
      const code = await read()
      return runner.build.tryCompile(code, file)?.code ?? code
    }
  }

  /** A block of a compiled component, with its map led on into the user's text. */
  async loadBlock(
    { build, needsMaps }: Runner,
    context: object,
    [id, options]: [id: string, options: unknown],
    server: Pick<Server, 'moduleGraph' | 'transformRequest'> | undefined,
  ): Promise<object | undefined> {
    const { plugin } = this
    const [file, query] = id.split('?')
    if (!plugin || !needsMaps || !query?.startsWith('vue&type=') || !file.endsWith('.vue'))
      return undefined
    if (!build.outputOf(file)) return undefined

    // After an edit of a style alone, it would read the other blocks from the disk and keep those.
    const main = server?.moduleGraph.getModuleById(file)
    if (main) await server!.transformRequest(main.url, options as object).catch(() => undefined)

    const block = (await callHook(plugin.load, context, id, options)) as
      { code: string; map?: RawMap } | undefined
    const compiled = build.outputOf(file)
    if (!block?.map || !compiled) return undefined
    return { ...block, map: chainMap(block.map, compiled, (content) => content === compiled.code) }
  }
}
