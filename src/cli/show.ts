// `vuex-asr show`: prints or writes the compiled source of files.
import { dirname, resolve } from 'node:path'
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { getOrInsert } from '../collections'
import type { Analysis } from '../compiler/analyze/types'
import { AsrError } from '../diagnostics/diagnostic'
import { compile } from '../project/compile'
import { isFolder, packageRootOf, realPathOf, shownPath, SOURCE_FILE } from '../project/files'
import { listSources } from '../project/files/listing'
import { openProject, readSource } from '../project/open'
import type { Project } from '../project/project'
import type { FileChange } from '../tools/changes/write'
import { OutDir } from './out-dir'
import { colorsFor, count, EXIT, printDiagnostic, UsageError } from './terminal'

interface ShowFlags {
  store?: string
  diff?: boolean
  check?: boolean
  'out-dir'?: string
}

export function show(given: string[], flags: ShowFlags): number {
  if (!given.length) throw new UsageError('show needs a file, as in: vuex-asr show src/App.vue')
  const outDir = flags['out-dir'] === undefined ? undefined : resolve(flags['out-dir'])
  if (flags.check && !outDir)
    throw new UsageError('--check needs the --out-dir that has the snapshots.')
  const files = new Set(filesAmong(given))
  const { outputs, exitCode } = compileAndPrint(files, flags, !!outDir)

  if (!outDir || !outputs.size) return exitCode
  const snapshots = new OutDir(outDir, outputs, [...files])
  if (flags.check) return Math.max(exitCode, checkSnapshots(snapshots))
  snapshots.write()
  process.stderr.write(`Wrote ${count(outputs.size, 'file')} to ${shownPath(outDir)}.\n`)
  printLeftOver(snapshots.leftOver)
  return exitCode
}

/**
 * Compiles `files`, and adds to that set the children in which they declare props. With `hasOutDir`,
 * the compiled texts are returned instead of printed.
 */
function compileAndPrint(
  files: Set<string>,
  flags: ShowFlags,
  hasOutDir: boolean,
): { outputs: Map<string, string>; exitCode: number } {
  const real = new Set(Array.from(files, (file) => realPathOf(file)))
  const projects = new Map<string, Project>()
  const outputs = new Map<string, string>()
  let exitCode: number = EXIT.clean
  // The set grows during the loop, because children that gain props are shown too.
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

      if (hasOutDir) outputs.set(file, code)
      if (flags.diff) printDiff(shownPath(file), text, code)
      else if (!hasOutDir)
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
  return { outputs, exitCode }
}

/** Resolves path arguments to source files, and expands each folder to the sources in it. */
export function filesAmong(given: string[]): string[] {
  const files = given
    .map((path) => resolve(path))
    .flatMap((path) => (isFolder(path) ? listSources(path).files : path))
  if (!files.length) throw new UsageError(`There is no component or script in ${given.join(', ')}.`)
  const other = files.find((file) => !SOURCE_FILE.test(file))
  if (other) throw new UsageError(`${shownPath(other)} is no .vue or script file.`)
  return files
}

function checkSnapshots({ stale, leftOver }: OutDir): number {
  printChanges(stale)
  printLeftOver(leftOver)
  if (stale.length)
    process.stderr.write(
      `Stale or missing: ${count(stale.length, 'snapshot')}. Run this without --check to write them.\n`,
    )
  else if (!leftOver.length) process.stderr.write('The snapshots are current.\n')
  return stale.length || leftOver.length ? EXIT.findings : EXIT.clean
}

function printLeftOver(files: string[]): void {
  for (const file of files)
    process.stderr.write(
      `${shownPath(file)} is left over: it is no snapshot of these files. Delete it, or name its source too.\n`,
    )
}

/** Returns the files of a component's children in which the build declares props. */
const changedChildren = ({ children }: Project, analysis: Analysis | undefined): string[] =>
  (analysis?.templateSites ?? [])
    .flatMap(({ known }) => known?.file ?? [])
    .filter((child) => children.declarations.in(child).length)

export function printChanges(changes: FileChange[]): void {
  for (const { file, before = '', after = '' } of changes) printDiff(shownPath(file), before, after)
}

function printDiff(name: string, before: string, after: string): void {
  if (before === after) return
  const { green, red, cyan } = colorsFor(process.stdout)
  const tints: Record<string, (line: string) => string> = { '+': green, '-': red, '@': cyan }
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
    headerOptions: FILE_HEADERS_ONLY,
  })
  process.stdout.write(patch.replace(/^[-+@].*/gm, (line) => tints[line[0]](line)))
}
