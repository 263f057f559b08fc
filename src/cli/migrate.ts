// `vuex-asr migrate`: prints or writes the changes, and prints the plan.
import { formatLocation } from '../diagnostics/diagnostic'
import { migrateFolder } from '../tools/migrate'
import type { MigrateOptions } from '../tools/migrate'
import { emptyReport } from '../tools/migrate/report'
import type { MigrateReport } from '../tools/migrate/report'
import { printChanges } from './show'
import { colorsFor, count, EXIT, printLine, Progress, UsageError } from './terminal'

const SHOWN_PLACES = 20

function printSome(lines: string[], indent: string): void {
  for (const line of lines.slice(0, SHOWN_PLACES)) printLine(indent + line)
  if (lines.length > SHOWN_PLACES)
    printLine(`${indent}and ${lines.length - SHOWN_PLACES} more, which --json lists`)
}

function printPlan({ modules, left, uses, files, notes }: MigrateReport, isWritten: boolean): void {
  const { bold, green, yellow } = colorsFor(process.stdout)
  for (const { name, moved, reasons } of modules) {
    printLine(`${moved ? green('moves') : yellow('stays')}  ${bold(name)}`)
    printSome(
      reasons.map((reason) => `${formatLocation(reason)} ${reason.message}`),
      '       ',
    )
  }
  for (const [code, message] of new Map(left.map((place) => [place.code, place.message]))) {
    printLine(`\n${yellow(code)}  ${message}`)
    printSome(left.filter((place) => place.code === code).map(formatLocation), '  ')
  }
  const moved = `${modules.filter((module) => module.moved).length} of ${count(modules.length, 'module')}`
  if (!modules.length) printLine('Nothing is left to move.')
  else if (isWritten || !files.length)
    printLine(`\nMoved ${moved}, and changed ${count(files.length, 'file')}.`)
  else
    printLine(
      `\nThis would move ${moved}, and change ${count(files.length, 'file')}. Add --write to do so.`,
    )
  if (left.length)
    printLine(
      `${uses.moved} of ${count(uses.moved + uses.left, 'use')} go straight to Pinia. The bridge serves ${count(left.length, 'place')}.`,
    )
  for (const note of notes) printLine(note)
}

/** Turns `--name root=main --name User=user` into `{ root: 'main', User: 'user' }`. */
function parseNameFlags(flags: string[] = []): Record<string, string> {
  const pairs = flags.map((flag) => /^([^=]+)=(.+)$/.exec(flag)?.slice(1))
  if (pairs.includes(undefined))
    throw new UsageError('--name takes a module and an id, as in --name root=main.')
  return Object.fromEntries(pairs as [string, string][])
}

type Flags = MigrateOptions & { json?: boolean; 'keep-bridge'?: boolean; name?: string[] }

export function runMigrate(modules: string[], flags: Flags): number {
  const progress = new Progress()
  try {
    const options = {
      ...flags,
      modules,
      keepBridge: flags['keep-bridge'],
      names: parseNameFlags(flags.name),
    }
    const { report, changes } = migrateFolder('.', options, (text) => progress.show(text))
    progress.clear()
    if (flags.json) printLine(JSON.stringify(report, null, 2))
    else {
      if (!flags.write) printChanges(changes)
      printPlan(report, !!flags.write)
    }
    return report.modules.every(({ moved }) => moved) && !report.left.length
      ? EXIT.clean
      : EXIT.findings
  } catch (error) {
    progress.clear()
    if (flags.json) printLine(JSON.stringify(emptyReport(), null, 2))
    throw error
  }
}
