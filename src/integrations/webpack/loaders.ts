import { formatDiagnostic } from '../../diagnostics/diagnostic'
import { readIfThere } from '../../files'
import { presentError } from '../errors'
import { chainMap, parseMap } from '../maps'
import type { RawMap } from '../maps'
import { readRequest } from '../request'
import { buildFor, running } from './settings'
import type { LoaderOptions } from './settings'

type Callback = (error: unknown, code?: string, map?: object) => void

interface LoaderContext {
  query: LoaderOptions | string
  resourcePath: string
  resourceQuery: string
  sourceMap?: boolean
  async(): Callback
  callback: Callback
  addDependency(file: string): void
  addContextDependency(folder: string): void
  emitWarning(warning: Error): void
}

const optionsOf = ({ query }: LoaderContext): LoaderOptions =>
  typeof query === 'string' ? (JSON.parse(query.slice(1)) as LoaderOptions) : query

/** Runs before all other loaders, on whole files. */
export function compileLoader(this: LoaderContext, code: string, map?: object): void {
  const done = this.async()
  const build = buildFor(optionsOf(this))
  const request = readRequest(this.resourcePath + this.resourceQuery, true)
  const known = request && build.fileOf(code, request)
  if (!known) return done(null, code, map)
  // In a worker of thread-loader, no compiler says that the store has changed.
  if (!running.has(build) && build.project.store.isOutdated) build.project.store.forget()

  build
    .transform(known, request, (files, folders) => {
      for (const file of files) this.addDependency(file)
      for (const folder of folders) this.addContextDependency(folder)
    })
    .then(
      (result) => {
        for (const warning of result.warnings) {
          this.emitWarning(Object.assign(new Error(formatDiagnostic(warning)), { stack: '' }))
        }
        const { compiled } = result
        if (!compiled) return done(null, code, map)
        // vue-loader takes no map in.
        const needsMap = this.sourceMap && !/\.vue$/i.test(request.file)
        done(null, compiled.code, needsMap ? { ...compiled.createMap() } : undefined)
      },
      (error: unknown) => done(presentError(error, false)),
    )
}

/** Runs after all others on a component's blocks, whose maps vue-loader has made into our output. */
export function mapLoader(this: LoaderContext, code: string, map?: RawMap | string): void {
  const compiled =
    map &&
    buildFor(optionsOf(this)).tryCompile(readIfThere(this.resourcePath) ?? '', this.resourcePath)
  if (!compiled) return this.callback(null, code, map as RawMap)
  this.callback(
    null,
    code,
    chainMap(parseMap(map), compiled, (content) => content === compiled.code),
  )
}
