import { basename, dirname, resolve } from 'node:path'
import { isComponentFile } from './children/mentions'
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
import { isFile, realPathOf, requestFrom } from './files'
import type { KnownFile } from './files/known'
import { isImport } from '../syntax/script'
import { syntaxLikelihoodOf, toInternalWarning } from './relevance'
import type { Project } from './project'

export interface Compilation {
  /** Missing for a file that has none of our syntax. */
  analysis?: Analysis
  /** Made only for a target. */
  compiled?: Compiled
  /** With `runtime: false`, these hold an error for each tag that binds at run time. */
  warnings: Diagnostic[]
}

/** Reads a file's binders and options, and with a `target` writes their code. Throws an `AsrError`. */
export function compile(project: Project, file: KnownFile, target?: OutputTarget): Compilation {
  const declared = target ? declaredPropsIn(project, file) : []
  const syntax = declared.length ? 'sure' : syntaxLikelihoodOf(file)
  if (syntax === 'no') return { warnings: [] }
  try {
    const context = { ...contextOf(project, file, declared), ...target }
    const analysis = analyzeFile(file.parsed, context)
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

/** The props that a file gains, because other files bind it. */
export function declaredPropsIn({ children }: Project, file: KnownFile): DeclaredName[] {
  const { file: path } = file.source
  if (!isComponentFile(path) || file.part.lang) return []
  const declared = children.declarations.in(realPathOf(path))
  // The text may not be the one on disk, as when it has been compiled already.
  const own = declared.length ? children.describeFile(file)?.props : undefined
  return declared.filter(({ name }) => !own?.has(name))
}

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
      if (bound !== realPathOf(importer) || warned.has(`${child} ${name}`)) return undefined
      warned.add(`${child} ${name}`)
      return unbound === bound ? 'this file' : basename(unbound!)
    },
    requestFor(path) {
      const own = file.parsed.script.path.node.body
        .filter(isImport)
        .map(({ source }) => source.value)
      const full = requestFrom(dirname(realPathOf(importer)), path)
      // TypeScript refuses its own extensions, so they stay only where another file would be taken.
      const requests = [...own, ...(/\.tsx?$/.test(full) ? [full.replace(/\.\w+$/, '')] : [])]
      const leadsThere = (request: string): boolean =>
        resolver.guess(request, importer) === path && resolver.sureFile(request, importer) === path
      return requests.find(leadsThere) ?? full
    },
  }
}
