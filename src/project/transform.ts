// Compiling and checking together, as every build does them.
import { asksVuex, findingsIn } from '../check/account'
import type { Compiled } from '../compiler'
import type { Target } from '../compiler/context'
import { AsrError, formatDiagnostic } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { KnownFile } from '../files/known'
import { check } from './check'
import { claimOn } from './claim'
import { compile } from './compile'
import type { Compilation } from './compile'
import type { Project } from './project'
import { findUnsupported } from './versions'

export interface Result {
  compiled?: Compiled
  warnings: Diagnostic[]
}

/** Whether a build has any work on a file. */
export function concerns(project: Project, file: KnownFile): boolean {
  const { syntax, vuex } = claimOn(file)
  return syntax !== 'no' || (!!project.check && vuex !== 'no')
}

/** The target for output that runs with the installed Vue and Vuex. With `version`, Vue may well be an alias. */
export const installedTarget = ({ options, root }: Project): Target => ({
  unsupported: options.version ? undefined : findUnsupported(root),
})

/** Throws an `AsrError`. */
export function transform(project: Project, file: KnownFile, target: Target): Result {
  const compilation = compile(project, file, target)
  return { compiled: compilation.compiled, warnings: warningsOf(project, file, compilation) }
}

/** A compilation's warnings, and what the check finds. Under `check: 'error'` it throws those. */
export function warningsOf(
  project: Project,
  file: KnownFile,
  { analysis, warnings }: Compilation,
): Diagnostic[] {
  if (!project.check || (!analysis && claimOn(file).vuex === 'no')) return warnings
  const account = check(project, file, analysis)
  const findings = [...(asksVuex(account) ? failureOf(project) : []), ...findingsIn(account)]
  if (project.check === 'error' && findings.length) throw asOneError(findings)
  return [
    ...warnings,
    ...(warnings.some(({ code }) => code === 'internal-error') ? [] : account.warnings),
    ...findings,
  ]
}

const reported = new WeakSet<Diagnostic>()

/** Why the store can't be read: as a warning only once, however many files meet it. */
function failureOf({ store: { reading }, check }: Project): Diagnostic[] {
  if (
    !('failure' in reading) ||
    reading.hasOnlyPinia ||
    (check === 'warn' && reported.has(reading.failure))
  )
    return []
  reported.add(reading.failure)
  return [{ ...reading.failure, severity: 'warning' }]
}

/** A bundler shows one error for a file, so the first carries the others. */
const asOneError = ([first, ...others]: Diagnostic[]): AsrError =>
  new AsrError({ ...first, frame: [first.frame, ...others.map(formatDiagnostic)].join('\n\n') })
