// Compiles and checks one file. Every build tool's integration goes through these functions.
import { asksVuex, findingsIn } from '../analysis/use'
import type { Compiled } from '../compiler'
import type { OutputTarget } from '../compiler/context'
import { AsrError } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { compile, declaredPropsIn } from '../project/compile'
import type { Compilation } from '../project/compile'
import type { Inputs } from '../project/files/inputs'
import type { KnownFile } from '../project/files/known'
import { toInputs } from '../project/files/tracker'
import type { Dependencies } from '../project/files/tracker'
import type { Project } from '../project/project'
import { syntaxLikelihoodOf } from '../project/relevance'
import { findUnsupported } from '../project/versions'
import { checkFile, mayUseStoreIn } from '../tools/check'
import { checkerOf } from '../tools/check/checker'
import { isStoreFailure, throwErrors } from './report'

export interface Result {
  compiled?: Compiled
  warnings: Diagnostic[]
}

export interface TransformOutcome {
  compiled?: Compiled
  /** The warnings and the errors. `reportDiagnostics` throws the errors. */
  diagnostics: Diagnostic[]
  inputs: Inputs
}

/**
 * Whether a file may need compiling or checking: it may use this plugin's syntax, gain props, or
 * use the store.
 */
export function needsWork(project: Project, file: KnownFile): boolean {
  if (syntaxLikelihoodOf(file) !== 'no' || declaredPropsIn(project, file).length) return true
  return !!project.check && mayUseStoreIn(project, file)
}

/**
 * Returns the output target for the installed Vue and Vuex. Their versions aren't checked if the
 * `version` option is set, because `vue` may then be an alias for another package.
 */
export const installedTarget = ({ options, root }: Project): OutputTarget => ({
  unsupported: options.version ? undefined : findUnsupported(root),
})

/** Compiles and checks a file. Throws an `AsrError` if there is an error. */
export function transform(project: Project, file: KnownFile, target: OutputTarget): Result {
  const compilation = compile(project, file, target)
  const warnings = reportDiagnostics(project, warningsOf(project, file, compilation))
  return { compiled: compilation.compiled, warnings }
}

/**
 * Compiles a file with `compileIt`, checks it if `isChecked` is set, and records the inputs of
 * both. An `AsrError` becomes a diagnostic with inputs too, because an edit of another file may fix
 * it.
 */
export function outcomeOf(
  project: Project,
  file: KnownFile,
  compileIt: () => Compilation,
  isChecked: boolean = true,
): TransformOutcome {
  const dependencies: Dependencies = new Set()
  try {
    return project.graph.tracker.track(dependencies, () => {
      const compilation = compileIt()
      const diagnostics = isChecked ? warningsOf(project, file, compilation) : []
      return { compiled: compilation.compiled, diagnostics, inputs: toInputs(dependencies) }
    })
  } catch (error) {
    if (!(error instanceof AsrError)) throw error
    return { diagnostics: [error.diagnostic], inputs: toInputs(dependencies) }
  }
}

/**
 * Returns a compilation's warnings plus the findings of the store check. Those that must fail the
 * build have the severity "error".
 */
export function warningsOf(
  project: Project,
  file: KnownFile,
  { analysis, warnings }: Compilation = { warnings: [] },
): Diagnostic[] {
  if (!project.check || (!analysis && !mayUseStoreIn(project, file))) return warnings
  const checked = checkFile(project, file, analysis)
  const failure = asksVuex(checked) && failureOf(project)
  const severity = project.check === 'error' ? 'error' : 'warning'
  const hasInternalError = warnings.some(({ code }) => code === 'internal-error')
  const findings = [...(failure ? [failure] : []), ...findingsIn(checked)]
  return [
    ...warnings,
    ...(hasInternalError ? [] : checked.warnings),
    ...findings.map((each) => ({ ...each, severity }) as const),
  ]
}

/** Returns the diagnostic for a Vuex store that can't be read, unless the project is on Pinia. */
export const failureOf = ({ store: { reading, isOnPinia } }: Project): Diagnostic | undefined =>
  'failure' in reading && !isOnPinia ? reading.failure : undefined

const reportedFailures = new WeakSet<Diagnostic>()

/**
 * Throws if there are errors, and otherwise returns the warnings. A failure to read the store is
 * returned only for the first file that runs into it.
 */
export function reportDiagnostics(project: Project, diagnostics: Diagnostic[]): Diagnostic[] {
  throwErrors(diagnostics)
  return diagnostics.filter((each) => {
    const failure = isStoreFailure(each) && failureOf(project)
    if (!failure) return true
    if (reportedFailures.has(failure)) return false
    reportedFailures.add(failure)
    return true
  })
}

/**
 * Lets the project's tracker answer the questions that the check asks. Call it before testing
 * inputs that come from a cache or from another thread, since those may name such questions.
 */
export function registerCheckQuestions(project: Project): void {
  checkerOf(project)
}
