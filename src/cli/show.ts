import { dirname, resolve } from 'node:path'
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { getOrInsert } from '../collections'
import type { Analysis } from '../compiler/analyze/types'
import { AsrError } from '../diagnostics/diagnostic'
import { compile } from '../project/compile'
import type { Project } from '../project/project'
import { isFolder, packageRootOf, realPathOf, shownPath, SOURCE_FILE } from '../files'
import { listSources } from '../files/listing'
import { writeOutputs } from './out-dir'
import { openProject, readSource } from '../project/open'
import { colorsFor, count, EXIT, printDiagnostic, UsageError } from './terminal'

export function show(
  given: string[],
  flags: { store?: string; diff?: boolean; 'out-dir'?: string },
): number {
  if (!given.length) throw new UsageError('show needs a file, as in: vuex-asr show src/App.vue')
  const outDir = flags['out-dir'] === undefined ? undefined : resolve(flags['out-dir'])
  const files = new Set(
    given
      .map((path) => resolve(path))
      .flatMap((path) => (isFolder(path) ? listSources(path).files : path)),
  )
  if (!files.size) throw new UsageError(`There is no component or script in ${given.join(', ')}.`)
  const other = [...files].find((file) => !SOURCE_FILE.test(file))
  if (other) throw new UsageError(`${shownPath(other)} is no .vue or script file.`)

  const real = new Set(Array.from(files, (file) => realPathOf(file)))
  const projects = new Map<string, Project>()
  const outputs = new Map<string, string>()
  let exitCode: number = EXIT.clean
  // The set grows while it is walked, by the children that gain props.
  for (const file of files) {
    const root = packageRootOf(dirname(file)) ?? process.cwd()
    const project = getOrInsert(projects, root, () => openProject(root, flags.store, false))
    try {
      const { text } = readSource(file, true)
      const { analysis, compiled, warnings } = compile(
        project,
        project.files.withText(file, text),
        {},
      )
      for (const warning of warnings) printDiagnostic(process.stderr, warning)
      if (warnings.some(({ severity }) => severity === 'error')) exitCode ||= EXIT.findings
      for (const child of changedChildren(project, analysis)) if (!real.has(child)) files.add(child)
      const code = compiled?.code ?? text
      if (!compiled && files.size === 1)
        process.stderr.write(`${shownPath(file)} has nothing to compile.\n`)

      if (outDir) outputs.set(file, code)
      if (flags.diff) printDiff(shownPath(file), text, code)
      else if (!outDir)
        process.stdout.write(files.size > 1 ? `==> ${shownPath(file)} <==\n${code}\n` : code)
    } catch (error) {
      if (!(error instanceof AsrError)) throw error
      printDiagnostic(process.stderr, error.diagnostic)
      exitCode = Math.max(
        exitCode,
        error.code === 'unreadable-file' ? EXIT.couldNotRun : EXIT.findings,
      )
    }
  }

  if (outDir && outputs.size) {
    writeOutputs(outDir, outputs, [...files])
    process.stderr.write(`Wrote ${count(outputs.size, 'file')} to ${shownPath(outDir)}.\n`)
  }
  return exitCode
}

const changedChildren = ({ children }: Project, analysis: Analysis | undefined): string[] =>
  (analysis?.templateSites ?? [])
    .flatMap(({ known }) => known?.file ?? [])
    .filter((child) => children.declarations.in(child).length)

export function printDiff(name: string, before: string, after: string): void {
  if (before === after) return
  const { green, red, cyan } = colorsFor(process.stdout)
  const tints: Record<string, (line: string) => string> = { '+': green, '-': red, '@': cyan }
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
    headerOptions: FILE_HEADERS_ONLY,
  })
  process.stdout.write(patch.replace(/^[-+@].*/gm, (line) => tints[line[0]](line)))
}
