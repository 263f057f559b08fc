// Vue's plugins for Vite take a component for what is on disk. This makes them see our output.
import { readIfThere } from '../../files'
import { chainMap } from '../maps'
import type { RawMap } from '../maps'
import type { Build } from './build'
import type { Server } from './vite-parents'

type Handler = (this: unknown, ...args: unknown[]) => unknown
type Hook = Handler | { handler: Handler } | undefined

interface Plugin {
  name: string
  api?: { options?: { template?: { compilerOptions?: { delimiters?: unknown } } } }
  load?: unknown
  handleHotUpdate?: unknown
}

interface HotUpdate {
  file: string
  read(): string | Promise<string>
}

const call = (hook: unknown, context: unknown, ...args: unknown[]): unknown =>
  (typeof hook === 'function' ? hook : (hook as Exclude<Hook, Handler>)?.handler)?.call(
    context,
    ...args,
  )

export class VuePlugin {
  private readonly corrected = new Set<string>()
  private readonly plugin: Plugin | undefined

  constructor(
    private readonly build: Build,
    plugins: readonly Plugin[],
  ) {
    this.plugin = plugins.find(({ name }) => /^vite:vue2?$/.test(name))
  }

  get delimiters(): unknown {
    return this.plugin?.api?.options?.template?.compilerOptions?.delimiters
  }

  /** It decides what an edit reloads by comparing the blocks, and an edited binder changes the script. */
  async compareCompiled(context: unknown, update: HotUpdate): Promise<void> {
    const { build, plugin } = this
    const { file, read } = update
    const before = build.parents.codeOf(file)
    // Vue 3's first takes the old text from the disk. An update that touches no module corrects that.
    if (before !== undefined && plugin?.name === 'vite:vue' && !this.corrected.has(file)) {
      this.corrected.add(file)
      await call(plugin.handleHotUpdate, context, { ...update, modules: [], read: () => before })
    }
    update.read = async () => {
      const code = await read()
      return build.tryCompile(code, file)?.code ?? code
    }
  }

  /** A block of a compiled component, with its map led on into the user's text. */
  async loadBlock(
    context: object,
    id: string,
    options: unknown,
    server: Server | undefined,
  ): Promise<never | undefined> {
    const { build, plugin } = this
    const [file, query] = id.split('?')
    if (!plugin || !query?.startsWith('vue&type=') || !file.endsWith('.vue')) return undefined
    if (!build.needsMaps) return undefined
    const compiled = build.tryCompile(readIfThere(file) ?? '', file)
    if (!compiled) return undefined

    // After an edit of a style alone, it would read the other blocks from the disk and keep those.
    const main = server?.moduleGraph.getModuleById(file)
    if (main) await server!.transformRequest(main.url, options as object).catch(() => undefined)

    const block = (await call(plugin.load, context, id, options)) as
      { code: string; map?: RawMap } | undefined
    if (!block?.map) return undefined
    return {
      ...block,
      map: chainMap(block.map, compiled, (content) => content === compiled.code),
    } as never
  }
}
