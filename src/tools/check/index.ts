import { noUses, findingsIn } from '../../analysis/use'
import type { FileUses } from '../../analysis/use'
import { unresolvedImportsIn } from './unresolved'
import type { Analysis } from '../../compiler/analyze/types'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { KnownFile } from '../../project/files/known'
import { mayUseStore, SURELY_USES_STORE } from '../../analysis/text-tests'
import { checkerOf } from './checker'
import {
  isUnreadable,
  likelihoodTest,
  syntaxLikelihoodOf,
  toInternalWarning,
} from '../../project/relevance'
import { compile } from '../../project/compile'
import type { Project } from '../../project/project'

/** How likely a file is to have hand-written Vuex code. */
const vuexLikelihoodOf = likelihoodTest(mayUseStore, SURELY_USES_STORE)

export interface Checked extends FileUses {
  /** About a fault of ours, which left the file unchecked. */
  warnings: Diagnostic[]
}

/** Checks a file's uses of the store. A file that doesn't parse has none. */
export function checkFile(
  project: Project,
  file: KnownFile,
  analysis: Analysis | undefined,
): Checked {
  try {
    return { ...checkerOf(project).analyze(file, analysis), warnings: [] }
  } catch (error) {
    return { ...noUses(), warnings: toInternalWarning(error, file) }
  }
}

/** The text tests only spare the question of how the store may get to a file. */
export const mayUseStoreIn = (project: Project, file: KnownFile): boolean =>
  vuexLikelihoodOf(file) !== 'no' || checkerOf(project).reaches(file)

export interface Inspection extends FileUses {
  analysis?: Analysis
  diagnostics: Diagnostic[]
}

/**
 * All that there is to say of a file, where no bundler follows to report what doesn't parse: for the
 * command and for ESLint. Throws an `AsrError`.
 */
export function inspect(project: Project, file: KnownFile): Inspection {
  const syntax = syntaxLikelihoodOf(file)
  const nothing = { ...noUses(), diagnostics: [] }
  const isRelevant = syntax !== 'no' || mayUseStoreIn(project, file)
  const unresolved =
    'shape' in project.store.reading ? unresolvedImportsIn(project.graph, file) : []
  if (!isRelevant && !unresolved.length) return nothing
  const isOurs = syntax === 'sure' || vuexLikelihoodOf(file) === 'sure'
  try {
    const { blocks, script } = file.parsed
    if (blocks?.error && project.version === 3) throw blocks.error
    void script.path
  } catch (error) {
    if (isOurs && isUnreadable(error)) throw error
    return nothing
  }
  const { analysis, warnings } = compile(project, file)
  const found = checkFile(project, file, analysis)
  return {
    ...found,
    entries: [...unresolved, ...found.entries],
    analysis,
    diagnostics: [...warnings, ...(isOurs ? found.warnings : []), ...findingsIn(found)],
  }
}
