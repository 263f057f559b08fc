// The two loaders that the plugin for webpack and Rspack adds.
import { dirname } from 'node:path'
import type { Compiled } from '../../compiler'
import { formatDiagnostic } from '../../diagnostics/diagnostic'
import { isFile } from '../../project/files'
import type { Resolve } from '../bundlers/resolutions'
import { chainMap, parseMap } from '../maps'
import type { RawMap } from '../maps'
import { mayNeedWork, readRequest } from '../request'
import type { BundlerModule } from '../request'
import { presentError } from '../report'
import { reportDiagnostics } from '../transform'
import { buildFor } from './settings'
import type { LoaderBuild, LoaderOptions } from './settings'

type Callback = (error: unknown, code?: string, map?: object) => void

type WebpackResolver = (
  folder: string,
  request: string,
  done: (error: unknown, path?: string | false) => void,
) => void

interface LoaderContext {
  query: LoaderOptions | string
  resourcePath: string
  resourceQuery: string
  sourceMap?: boolean
  async(): Callback
  callback: Callback
  addDependency(file: string): void
  resolve: WebpackResolver
  /** Early versions of webpack 4 and of thread-loader lack this method and the next. */
  getResolve?(options: object): WebpackResolver
  addMissingDependency?(file: string): void
  emitWarning(warning: Error): void
}

const loaderOptionsOf = ({ query }: LoaderContext): LoaderOptions =>
  typeof query === 'string' ? (JSON.parse(query.slice(1)) as LoaderOptions) : query

/** Compiles and checks a whole file. It runs before all other loaders. */
export function compileLoader(this: LoaderContext, code: string, map?: object): void {
  const done = this.async()
  const request = readRequest(this.resourcePath + this.resourceQuery, true)
  const module = request && { ...request, code }
  const found = buildFor(loaderOptionsOf(this))
  if (!module || !mayNeedWork(found.repeated.build.project, module)) return done(null, code, map)
  compileModule(this, found, module).then(
    (compiled) => {
      if (!compiled) return done(null, code, map)
      // vue-loader ignores an incoming map, so `mapLoader` corrects a component's maps afterwards.
      const needsMap = this.sourceMap && !/\.vue$/i.test(module.file)
      done(null, compiled.code, needsMap ? { ...compiled.createMap() } : undefined)
    },
    (error: unknown) => done(presentError(error, false)),
  )
}

async function compileModule(
  loader: LoaderContext,
  { repeated: { build, stamp, isRunning }, childStamps }: LoaderBuild,
  module: BundlerModule,
): Promise<Compiled | undefined> {
  // In a thread-loader worker there is no compiler to report changes, so the project is polled.
  if (!isRunning) build.project.poll(module.file)
  const resolve: Resolve = (request, importer) =>
    new Promise((settle) => {
      const ask = loader.getResolve?.({ dependencyType: 'esm' }) ?? loader.resolve
      ask(dirname(importer), request, (_, path) => settle(path || undefined))
    })
  const outcome = await build.transform(module, resolve)
  const { compiled, diagnostics, inputs } = outcome
  build.keepForBlocks(module, outcome)
  // Most of these files are already in memory, which saves asking the disk whether they exist.
  for (const file of [...stamp.dependenciesOf(inputs), ...childStamps.dependenciesOf(inputs)])
    if (build.project.files.textOf(file) !== undefined || isFile(file)) loader.addDependency(file)
    else loader.addMissingDependency?.(file)
  for (const warning of reportDiagnostics(build.project, diagnostics))
    loader.emitWarning(Object.assign(new Error(formatDiagnostic(warning)), { stack: '' }))
  return compiled
}

/**
 * Corrects the source map of a component's block, after all other loaders. vue-loader's map points
 * into the compiled code, so it is chained with the compiler's map.
 */
export function mapLoader(this: LoaderContext, code: string, map?: RawMap | string): void {
  const compiled = map && buildFor(loaderOptionsOf(this)).repeated.build.outputOf(this.resourcePath)
  if (!compiled) return this.callback(null, code, map as RawMap)
  this.callback(
    null,
    code,
    chainMap(parseMap(map), compiled, (content) => content === compiled.code),
  )
}
