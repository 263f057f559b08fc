// Runs the compiler on one file, and supplies it with the facts that it needs about the project.
import { basename, dirname, resolve } from 'node:path'
import { getOrInsert } from '../collections'
import { analyzeFile, emitFile } from '../compiler'
import type { Compiled } from '../compiler'
import { findRuntimeTags } from '../compiler/analyze/runtime-tags'
import type { Analysis } from '../compiler/analyze/types'
import type {
  CompileContext,
  DeclaredName,
  KnownComponent,
  OutputTarget,
} from '../compiler/context'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { isImport } from '../syntax/script'
import { isComponentFile, isFile, requestFrom } from './files'
import type { KnownFile } from './files/known'
import type { Resolver } from './files/resolve'
import type { Project } from './project'
import { syntaxLikelihoodOf, toInternalWarning } from './relevance'
import type { Likelihood } from './relevance'

export interface Compilation {
  /** Undefined if the file has no binders or plugin options, and gains no props. */
  analysis?: Analysis
  /** The output code. Undefined unless `compile` was given a target. */
  compiled?: Compiled
  /** Under `runtime: false`, the list also has an error for each tag that binds at run time. */
  warnings: Diagnostic[]
}

const NO_TARGET = {}

/**
 * Analyzes a file's binders and options, and generates its output if there is a `target`. Throws an
 * `AsrError` for a mistake in the file.
 */
export function compile(project: Project, file: KnownFile, target?: OutputTarget): Compilation {
  const syntax = likelihoodFor(project, file, target)
  if (syntax === 'no') return { warnings: [] }
  try {
    const { analysis, context } = analyzeFor(project, file, target)
    if (!analysis) return { warnings: [] }
    const compiled = target && emitFile(file.parsed, analysis, context)
    const refused = project.options.runtime === false ? findRuntimeTags(file.source, analysis) : []
    const errors = refused.map((each) => ({ ...each, severity: 'error' as const }))
    return { analysis, compiled, warnings: [...analysis.warnings, ...errors] }
  } catch (error) {
    if (syntax === 'sure') throw error
    return { warnings: toInternalWarning(error, file) }
  }
}

/** Tells how likely `compile` is to have work in a file. A file gains props only in its output. */
export const likelihoodFor = (
  project: Project,
  file: KnownFile,
  target?: OutputTarget,
): Likelihood =>
  target && declaredPropsIn(project, file).length ? 'sure' : syntaxLikelihoodOf(file)

/** The first phase of `compile`. Its result is cached for each `target` object, and for none. */
export function analyzeFor(
  project: Project,
  file: KnownFile,
  target?: OutputTarget,
): { analysis?: Analysis; context: CompileContext } {
  return file.remember(target ?? NO_TARGET, () => {
    const declared = target ? declaredPropsIn(project, file) : []
    const context = { ...contextOf(project, file, declared), ...target }
    return { analysis: analyzeFile(file.parsed, context), context }
  })
}

/**
 * Returns the props that the build declares in a component because its parents bind those names.
 */
export function declaredPropsIn({ children }: Project, file: KnownFile): DeclaredName[] {
  if (!isComponentFile(file.source.file) || file.part.lang) return []
  const declared = children.declarations.in(file.realPath)
  // The decision is based on the text on disk, but this text may have the props already, for
  // example if it has been compiled before.
  const own = declared.length ? children.describeFile(file)?.props : undefined
  return declared.filter(({ name }) => !own?.has(name))
}

/** Builds the object through which the compiler queries the project while it works on `file`. */
export function contextOf(
  project: Project,
  file: KnownFile,
  declared: DeclaredName[],
): CompileContext {
  const { options, children, graph } = project
  const { resolver } = graph
  const importer = resolve(file.source.file)
  const components = new Map<string, KnownComponent | undefined>()
  const warned = new Set<string>()
  return {
    ...project.contextOf(file),
    parentModulePath: options.parentModulePath ?? [],
    readBoundTags: () => project.boundTagsIn(file),
    own: declared.length
      ? { declared, emits: children.describeFile(file)?.emits ?? [] }
      : undefined,
    readComponent: (parsed, reference) =>
      getOrInsert(components, JSON.stringify(reference), () => children.read(parsed, reference)),
    declaredIn: children.declarations.in,
    mayUseModelAsMember: (tag) => isFile(importer) && children.mayUseModelAsMember(tag),
    obstacleTo: children.declarations.obstacleTo,
    unboundUseOf(child, name) {
      const { bound, unbound } = children.declarations.unboundUseOf(child, name) ?? {}
      // Warn only once, and only in the first file that binds the name.
      if (bound !== file.realPath || warned.has(`${child} ${name}`)) return undefined
      warned.add(`${child} ${name}`)
      return unbound === bound ? 'this file' : basename(unbound!)
    },
    requestFor: (path) => importRequestFor(path, file, resolver),
  }
}

/** Returns the specifier with which `file` can import `path`, preferring one that it already uses. */
function importRequestFor(path: string, file: KnownFile, resolver: Resolver): string {
  const importer = resolve(file.source.file)
  const candidates = file.parsed.script.path.node.body
    .filter(isImport)
    .map(({ source }) => source.value)
  const full = requestFrom(dirname(file.realPath), path)
  // TypeScript rejects `.ts` and `.tsx` in an import, so the extension is dropped unless the
  // shorter specifier could resolve to another file.
  if (/\.tsx?$/.test(full)) candidates.push(full.replace(/\.\w+$/, ''))
  const resolvesToPath = (request: string): boolean =>
    resolver.guess(request, importer) === path &&
    resolver.unambiguousFile(request, importer) === path
  return candidates.find(resolvesToPath) ?? full
}
