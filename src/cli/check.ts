// `vuex-asr check`: prints the diagnostics for a folder, and a summary.
import { isAdvice } from '../diagnostics/catalogue'
import { formatLocation } from '../diagnostics/diagnostic'
import { shownPath } from '../project/files'
import { checkFolder, NOTHING_CHECKED, toCheckReport } from '../tools/check/report'
import type { CheckOptions, FolderReport, RuntimeReport, UncheckedUse } from '../tools/check/report'
import {
  colorsFor,
  count,
  EXIT,
  printDiagnostic,
  printLine,
  Progress,
  UsageError,
} from './terminal'

type CheckFlags = CheckOptions & { json?: boolean; unchecked?: boolean }

function printJson(report: Parameters<typeof toCheckReport>[0]): void {
  printLine(JSON.stringify(toCheckReport(report), null, 2))
}

function printUnchecked(uses: UncheckedUse[]): void {
  const { bold, dim } = colorsFor(process.stdout)
  for (const use of uses) {
    const place = formatLocation({ ...use, file: shownPath(use.file) })
    process.stdout.write(`${bold(place)} unchecked ${use.reason} ${dim(`(${use.class})`)}\n`)
  }
  if (uses.length) process.stdout.write('\n')
}

function printRuntime({ bindings, plain, tags }: RuntimeReport): void {
  const { bold } = colorsFor(process.stdout)
  for (const tag of tags) {
    const place = formatLocation({ ...tag, file: shownPath(tag.file) })
    process.stdout.write(`${bold(place)} runtime ${tag.message}\n`)
  }
  process.stdout.write(
    `Plain Vue: ${plain.toLocaleString('en')} of ${count(bindings, 'binding')}.\n\n`,
  )
}

/** Returns the summary's counts, and its line about the store's names that are in use. */
function summaryOf({ checked, files, uncheckedUses, names }: FolderReport): {
  counts: string
  seen: string
} {
  const counts = `${count(checked, 'name')} checked in ${count(files, 'file')}, ${uncheckedUses.length.toLocaleString('en')} could not be checked`
  // `names` counts the Vuex store's names, so this line is left out in an app with only Pinia.
  const seen = names.total
    ? `Of the store's ${count(names.total, 'name')}, ${names.used.toLocaleString('en')} seen in use.\n`
    : ''
  return { counts, seen }
}

function printSummary(report: FolderReport, problems: number, flags: CheckFlags): void {
  const { counts, seen } = summaryOf(report)
  const { green, red } = colorsFor(process.stdout)
  const verdict = problems ? red(count(problems, 'problem')) : green('No problems')
  const advice = report.diagnostics.length - problems
  const warnings = advice ? `, ${count(advice, 'warning')}` : ''
  process.stdout.write(`${verdict}${warnings}: ${counts}.\n${seen}`)
  if (flags.unused && report.uncheckedUses.some((use) => use.class === 'escape'))
    printLine('No name is called unused that an escape could reach. --unchecked lists those.')
}

/** Runs the check. With `--json`, a check that throws still prints an empty report. */
function checkWithProgress(folder: string, flags: CheckFlags): FolderReport {
  const progress = new Progress()
  try {
    return checkFolder(folder, flags, (text) => progress.show(text))
  } catch (error) {
    if (flags.json) printJson({ ...NOTHING_CHECKED, diagnostics: [] })
    throw error
  } finally {
    progress.clear()
  }
}

export function runCheck(folder: string, flags: CheckFlags): number {
  const report = checkWithProgress(folder, flags)
  const { checked, diagnostics, hasStore } = report
  const problems = diagnostics.filter(({ code }) => !isAdvice(code)).length
  const couldNotRun = !hasStore || (!checked && !problems)

  const stream = couldNotRun ? process.stderr : process.stdout
  if (flags.json) printJson(report)
  else for (const each of diagnostics) printDiagnostic(stream, each)
  if (!hasStore) return EXIT.couldNotRun
  if (report.runtime && !flags.json) printRuntime(report.runtime)
  if (flags.unchecked && !flags.json) printUnchecked(report.uncheckedUses)

  if (couldNotRun) {
    const { counts, seen } = summaryOf(report)
    throw new UsageError(
      `Nothing was checked in ${shownPath(folder)}: ${counts}. ${seen}`.trimEnd(),
    )
  }
  if (!flags.json) printSummary(report, problems, flags)
  return problems ? EXIT.findings : EXIT.clean
}
