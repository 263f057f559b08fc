// Compiling and checking together, as every build does them.
import { asksVuex, findingsIn } from '../analysis/use'
import type { Compiled } from '../compiler'
import type { OutputTarget } from '../compiler/context'
import { AsrError, formatDiagnostic } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { Inputs } from '../project/files/inputs'
import type { KnownFile } from '../project/files/known'
import { checkFile, mayUseStoreIn } from '../tools/check'
import { syntaxLikelihoodOf } from '../project/relevance'
import { compile, declaredPropsIn } from '../project/compile'
import type { Compilation } from '../project/compile'
import type { Project } from '../project/project'
import { findUnsupported } from '../project/versions'

export interface Result {
  compiled?: Compiled
  warnings: Diagnostic[]
}

export interface TransformOutcome {
  compiled?: Compiled
  /** The errors too, which `report` throws. */
  diagnostics: Diagnostic[]
  inputs: Inputs
}

/** Whether there is any work on a file. */
export function concerns(project: Project, file: KnownFile): boolean {
  if (syntaxLikelihoodOf(file) !== 'no' || declaredPropsIn(project, file).length) return true
  return !!project.check && mayUseStoreIn(project, file)
}

/** The target for output that runs with the installed Vue and Vuex. With `version`, Vue may well be an alias. */
export const installedTarget = ({ options, root }: Project): OutputTarget => ({
  unsupported: options.version ? undefined : findUnsupported(root),
})

/** Throws an `AsrError`. */
export function transform(project: Project, file: KnownFile, target: OutputTarget): Result {
  const compilation = compile(project, file, target)
  const warnings = reportDiagnostics(project, warningsOf(project, file, compilation))
  return { compiled: compilation.compiled, warnings }
}

/** Compiles a file with `compileIt`, and checks it unless `isChecked` is off. An error has inputs too, as an edit may mend it. */
export function outcomeOf(
  project: Project,
  file: KnownFile,
  compileIt: () => Compilation,
  isChecked: boolean = true,
): TransformOutcome {
  const inputs: Inputs = new Map()
  try {
    return project.graph.tracker.track(inputs, () => {
      const compilation = compileIt()
      const diagnostics = isChecked ? warningsOf(project, file, compilation) : []
      return { compiled: compilation.compiled, diagnostics, inputs }
    })
  } catch (error) {
    if (error instanceof AsrError) return { diagnostics: [error.diagnostic], inputs }
    throw error
  }
}

/** A compilation's warnings, and what the check finds. What fails a build has the severity "error". */
export function warningsOf(
  project: Project,
  file: KnownFile,
  { analysis, warnings }: Compilation = { warnings: [] },
): Diagnostic[] {
  if (!project.check || (!analysis && !mayUseStoreIn(project, file))) return warnings
  const checked = checkFile(project, file, analysis)
  const failure = asksVuex(checked) && failureOf(project)
  const severity = project.check === 'error' ? 'error' : 'warning'
  return [
    ...warnings,
    ...(warnings.some(({ code }) => code === 'internal-error') ? [] : checked.warnings),
    ...[...(failure ? [failure] : []), ...findingsIn(checked)].map(
      (each) => ({ ...each, severity }) as const,
    ),
  ]
}

/** Why the Vuex store can't be read, unless the project needs none. */
export const failureOf = ({ store: { reading, isOnPinia } }: Project): Diagnostic | undefined =>
  'failure' in reading && !isOnPinia ? reading.failure : undefined

const reportedFailures = new WeakSet<Diagnostic>()

/** Throws the errors. Returns the warnings, with the store's failure only once, however many files meet it. */
export function reportDiagnostics(project: Project, diagnostics: Diagnostic[]): Diagnostic[] {
  const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'error')
  // A bundler shows one error for a file, so the first carries the others.
  if (first)
    throw new AsrError({
      ...first,
      frame: [first.frame, ...others.map(formatDiagnostic)].join('\n\n'),
    })
  return diagnostics.filter(({ code }) => {
    const failure = /^(no-store|several-stores|unreadable-store)$/.test(code) && failureOf(project)
    return !failure || (!reportedFailures.has(failure) && reportedFailures.add(failure))
  })
}
