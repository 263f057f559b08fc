import { noUses, findingsIn } from '../check/use'
import type { FileUses } from '../check/use'
import { unresolvedImportsIn } from '../check/unresolved'
import type { Analysis } from '../compiler/analyze/types'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { KnownFile } from '../files/known'
import { relevanceOf, toInternalWarning, isUnreadable } from './relevance'
import { compile } from './compile'
import type { Project } from './project'

export interface Checked extends FileUses {
  /** About a fault of ours, which left the file unchecked. */
  warnings: Diagnostic[]
}

/** Checks a file's uses of the store. A file that doesn't parse has none. */
export function check({ uses }: Project, file: KnownFile, analysis: Analysis | undefined): Checked {
  try {
    return { ...uses.analyze(file, analysis), warnings: [] }
  } catch (error) {
    return { ...noUses(), warnings: toInternalWarning(error, file) }
  }
}

/** The text tests only spare the question of how the store may get to a file. */
export const mayUseStoreIn = ({ uses }: Project, file: KnownFile): boolean =>
  relevanceOf(file).vuex !== 'no' || uses.reaches(file)

export interface Inspection extends FileUses {
  analysis?: Analysis
  diagnostics: Diagnostic[]
}

/**
 * All that there is to say of a file, where no bundler follows to report what doesn't parse: for the
 * command and for ESLint. Throws an `AsrError`.
 */
export function inspect(project: Project, file: KnownFile): Inspection {
  const { syntax, vuex } = relevanceOf(file)
  const nothing = { ...noUses(), diagnostics: [] }
  const mayUseStore = syntax !== 'no' || mayUseStoreIn(project, file)
  const unresolved =
    'shape' in project.store.reading ? unresolvedImportsIn(project.graph, file) : []
  if (!mayUseStore && !unresolved.length) return nothing
  const isOurs = syntax === 'sure' || vuex === 'sure'
  try {
    const { blocks, script } = file.parsed
    if (blocks?.error && project.version === 3) throw blocks.error
    void script.path
  } catch (error) {
    if (isOurs && isUnreadable(error)) throw error
    return nothing
  }
  const { analysis, warnings } = compile(project, file)
  const found = check(project, file, analysis)
  return {
    ...found,
    entries: [...unresolved, ...found.entries],
    analysis,
    diagnostics: [...warnings, ...(isOurs ? found.warnings : []), ...findingsIn(found)],
  }
}
