// `vuex-asr eject`: prints or writes the changes, and lists the places that still need the package.
import { resolve } from 'node:path'
import { AsrError, formatLocation } from '../diagnostics/diagnostic'
import { ejectFolder } from '../tools/eject'
import type { EjectOptions } from '../tools/eject'
import type { EjectReport } from '../tools/eject/report'
import { filesAmong, printChanges } from './show'
import { count, EXIT, printLine, printDiagnostic } from './terminal'

export function eject(paths: string[], flags: EjectOptions & { json?: boolean }): number {
  try {
    const files = paths.length ? filesAmong(paths) : undefined
    const { report, changes } = ejectFolder(resolve(), { ...flags, files })
    if (flags.json) printLine(JSON.stringify(report, null, 2))
    else {
      if (!flags.write) printChanges(changes)
      printReport(report, !!flags.write)
    }
    return report.left.length ? EXIT.findings : EXIT.clean
  } catch (error) {
    if (flags.json) printLine(JSON.stringify({ files: [], left: [], notes: [] }, null, 2))
    if (!(error instanceof AsrError)) throw error
    printDiagnostic(process.stderr, error.diagnostic)
    return EXIT.couldNotRun
  }
}

function printReport({ files, left, notes }: EjectReport, isWritten: boolean): void {
  for (const place of left) printLine(`${formatLocation(place)} stays  ${place.message}`)
  const changed = count(files.length, 'file')
  const isDone = isWritten || !files.length
  printLine(isDone ? `Changed ${changed}.` : `This would change ${changed}. Add --write to do so.`)
  if (left.length) printLine(`The package is still needed in ${count(left.length, 'place')}.`)
  for (const note of isDone ? notes : []) printLine(note)
}
