import { formatLocation } from '../diagnostics/diagnostic'
import { shownPath } from '../files'
import { migrateFolder } from '../migrate'
import type { MigrateOptions } from '../migrate'
import type { MigrateReport } from '../migrate/report'
import { printDiff } from './show'
import { colorsFor, count, EXIT, Progress } from './terminal'

const SHOWN_REASONS = 5

const print = (text: string): void => void process.stdout.write(`${text}\n`)

function printPlan({ modules, files, notes }: MigrateReport, isWritten: boolean): void {
  const { bold, green, yellow } = colorsFor(process.stdout)
  for (const { name, moved, reasons } of modules) {
    print(`${moved ? green('moves') : yellow('stays')}  ${bold(name)}`)
    for (const reason of reasons.slice(0, SHOWN_REASONS))
      print(`       ${formatLocation(reason)} ${reason.message}`)
    if (reasons.length > SHOWN_REASONS)
      print(`       and ${reasons.length - SHOWN_REASONS} more, which --json lists`)
  }
  const moved = `${modules.filter((module) => module.moved).length} of ${count(modules.length, 'module')}`
  if (!modules.length) print('Nothing is left to move.')
  else if (isWritten || !files.length)
    print(`\nMoved ${moved}, and changed ${count(files.length, 'file')}.`)
  else
    print(
      `\nThis would move ${moved}, and change ${count(files.length, 'file')}. Add --write to do so.`,
    )
  for (const note of notes) print(note)
}

export function migrate(modules: string[], flags: MigrateOptions & { json?: boolean }): number {
  const progress = new Progress()
  try {
    const { report, changes } = migrateFolder('.', { ...flags, modules }, (text) =>
      progress.show(text),
    )
    progress.clear()
    if (flags.json) print(JSON.stringify(report, null, 2))
    else {
      for (const { file, before = '', after = '' } of flags.write ? [] : changes)
        printDiff(shownPath(file), before, after)
      printPlan(report, !!flags.write)
    }
    return report.modules.every(({ moved }) => moved) ? EXIT.clean : EXIT.findings
  } catch (error) {
    progress.clear()
    if (flags.json) print(JSON.stringify({ modules: [], files: [], notes: [] }, null, 2))
    throw error
  }
}
