import { resolve } from 'node:path'
import type { Report } from '../check'
import { isAdvice } from '../diagnostics/catalogue'
import { AsrError } from '../diagnostics/diagnostic'
import type { Project } from '../project/project'
import { isFolder, listSources } from '../files'
import { openProject, readSource } from './project'
import {
  colorsFor,
  count,
  EXIT,
  printDiagnostic,
  Progress,
  shownPath,
  UsageError,
} from './terminal'

export function check(given: string, flags: { store?: string; json?: boolean }): number {
  const folder = resolve(given)
  if (!isFolder(folder))
    throw new UsageError(
      `${given} is no folder. check takes the project's folder, or one inside it.`,
    )
  const project = openProject(folder, flags.store, 'error')
  project.store.prefetch()
  const files = listSources(folder)

  const { reading } = project.store
  const report: Report =
    'failure' in reading
      ? { checked: 0, unchecked: 0, diagnostics: [reading.failure] }
      : checkFiles(project, files)
  const { checked, unchecked, diagnostics } = report
  const problems = diagnostics.filter(({ code }) => !isAdvice(code)).length
  const couldNotRun = 'failure' in reading || (!checked && !problems)

  if (flags.json) {
    const listed = diagnostics.map(({ loc, severity, code, message }) => ({
      ...loc,
      file: shownPath(loc.file),
      severity,
      code,
      message,
    }))
    process.stdout.write(
      `${JSON.stringify({ checked, unchecked, diagnostics: listed }, null, 2)}\n`,
    )
  } else {
    for (const diagnostic of diagnostics)
      printDiagnostic(couldNotRun ? process.stderr : process.stdout, diagnostic)
  }
  if ('failure' in reading) return EXIT.couldNotRun

  const counts = `${count(checked, 'name')} checked in ${count(files.length, 'file')}, ${unchecked.toLocaleString('en')} could not be checked`
  if (couldNotRun) throw new UsageError(`Nothing was checked in ${shownPath(folder)}: ${counts}.`)
  const { green, red } = colorsFor(process.stdout)
  const verdict = problems ? red(count(problems, 'problem')) : green('No problems')
  const advice = diagnostics.length - problems
  const warnings = advice ? `, ${count(advice, 'warning')}` : ''
  if (!flags.json) process.stdout.write(`${verdict}${warnings}: ${counts}.\n`)
  return problems ? EXIT.findings : EXIT.clean
}

function checkFiles(project: Project, files: string[]): Report {
  const total: Report = { checked: 0, unchecked: 0, diagnostics: [] }
  const progress = new Progress()
  for (const [done, file] of files.entries()) {
    progress.show(`Checking ${done + 1} of ${count(files.length, 'file')}`)
    try {
      const { checked, unchecked, diagnostics } = project.inspect(readSource(file, false))
      total.checked += checked
      total.unchecked += unchecked
      for (const found of diagnostics)
        total.diagnostics.push({
          ...found,
          severity: found.code === 'name-clash' || isAdvice(found.code) ? 'warning' : 'error',
        })
    } catch (error) {
      if (!(error instanceof AsrError)) throw error
      total.diagnostics.push(error.diagnostic)
    }
  }
  progress.clear()
  return total
}
