// `vuex-asr check`: prints the diagnostics for a folder, and a summary.
import { isAdvice } from '../diagnostics/catalogue'
import { formatLocation } from '../diagnostics/diagnostic'
import { shownPath } from '../project/files'
import { checkFolder, NOTHING_CHECKED, toCheckReport } from '../tools/check/report'
import type { CheckOptions, FolderReport, RuntimeReport, UncheckedUse } from '../tools/check/report'
import { colorsFor, count, EXIT, printDiagnostic, Progress, UsageError } from './terminal'

const printJson = (report: Parameters<typeof toCheckReport>[0]): void =>
  void process.stdout.write(`${JSON.stringify(toCheckReport(report), null, 2)}\n`)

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

export function runCheck(
  folder: string,
  flags: CheckOptions & { json?: boolean; unchecked?: boolean },
): number {
  const progress = new Progress()
  let report: FolderReport
  try {
    report = checkFolder(folder, flags, (text) => progress.show(text))
  } catch (error) {
    if (flags.json) printJson({ ...NOTHING_CHECKED, diagnostics: [] })
    throw error
  } finally {
    progress.clear()
  }

  const { checked, uncheckedUses, names, diagnostics, files, hasStore } = report
  const problems = diagnostics.filter(({ code }) => !isAdvice(code)).length
  const couldNotRun = !hasStore || (!checked && !problems)
  if (flags.json) printJson(report)
  else
    for (const each of diagnostics)
      printDiagnostic(couldNotRun ? process.stderr : process.stdout, each)
  if (!hasStore) return EXIT.couldNotRun
  if (report.runtime && !flags.json) printRuntime(report.runtime)
  if (flags.unchecked && !flags.json) printUnchecked(uncheckedUses)

  const counts = `${count(checked, 'name')} checked in ${count(files, 'file')}, ${uncheckedUses.length.toLocaleString('en')} could not be checked`
  // `names` counts the Vuex store's names, so this sentence is left out in an app with only Pinia.
  const seen = names.total
    ? `Of the store's ${count(names.total, 'name')}, ${names.used.toLocaleString('en')} seen in use.\n`
    : ''
  if (couldNotRun)
    throw new UsageError(
      `Nothing was checked in ${shownPath(folder)}: ${counts}. ${seen}`.trimEnd(),
    )
  const { green, red } = colorsFor(process.stdout)
  const verdict = problems ? red(count(problems, 'problem')) : green('No problems')
  const advice = diagnostics.length - problems
  const warnings = advice ? `, ${count(advice, 'warning')}` : ''
  if (!flags.json) process.stdout.write(`${verdict}${warnings}: ${counts}.\n${seen}`)
  const hasEscapes = uncheckedUses.some((use) => use.class === 'escape')
  if (flags.unused && hasEscapes && !flags.json)
    process.stdout.write(
      'No name is called unused that an escape could reach. --unchecked lists those.\n',
    )
  return problems ? EXIT.findings : EXIT.clean
}
