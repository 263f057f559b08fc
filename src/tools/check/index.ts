// The entry points for checking one file.
import { mayUseStore, SURELY_USES_STORE } from '../../analysis/text-tests'
import { noUses, findingsIn } from '../../analysis/use'
import type { FileUses } from '../../analysis/use'
import type { Analysis } from '../../compiler/analyze/types'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import { compile } from '../../project/compile'
import type { KnownFile } from '../../project/files/known'
import type { Project } from '../../project/project'
import {
  isUnreadable,
  likelihoodTest,
  syntaxLikelihoodOf,
  toInternalWarning,
} from '../../project/relevance'
import { checkerOf } from './checker'
import { unresolvedImportsIn } from './unresolved'

/** Tells from a file's text how likely it is to have hand-written Vuex code. */
const vuexLikelihoodOf = likelihoodTest(mayUseStore, SURELY_USES_STORE)

export interface Checked extends FileUses {
  /** Warnings about an internal error of this package, which left the file unchecked. */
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

/**
 * Whether a file may use a store. The cheap text test comes first, as `reaches` reads the store.
 */
export const mayUseStoreIn = (project: Project, file: KnownFile): boolean =>
  vuexLikelihoodOf(file) !== 'no' || checkerOf(project).reaches(file)

export interface Inspection extends FileUses {
  analysis?: Analysis
  diagnostics: Diagnostic[]
}

/**
 * Compiles and checks a file for the command and for ESLint. No bundler runs after those two, so
 * this also throws an `AsrError` for a syntax error, if the file surely has binders or Vuex code.
 */
export function inspect(project: Project, file: KnownFile): Inspection {
  const syntax = syntaxLikelihoodOf(file)
  const nothing = { ...noUses(), diagnostics: [] }
  const isRelevant = syntax !== 'no' || mayUseStoreIn(project, file)
  const unresolved =
    'shape' in project.store.reading ? unresolvedImportsIn(project.graph, file) : []
  if (!isRelevant && !unresolved.length) return nothing
  const isSurelyRelevant = syntax === 'sure' || vuexLikelihoodOf(file) === 'sure'
  try {
    assertParses(project, file)
  } catch (error) {
    if (isSurelyRelevant && isUnreadable(error)) throw error
    return nothing
  }
  const { analysis, warnings } = compile(project, file)
  const found = checkFile(project, file, analysis)
  return {
    ...found,
    entries: [...unresolved, ...found.entries],
    analysis,
    diagnostics: [...warnings, ...(isSurelyRelevant ? found.warnings : []), ...findingsIn(found)],
  }
}

function assertParses(project: Project, file: KnownFile): void {
  const { blocks, script } = file.parsed
  // Vue 2 accepts much of the markup that Vue 3's parser finds fault with.
  if (blocks?.error && project.version === 3) throw blocks.error
  // Reading this getter parses the scripts.
  void script.path
}
