import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { isFile, isFolder, isInside, shownPath } from '../files'
import { OUTPUT_MARK } from '../files/listing'
import { writeFile } from '../files/write'
import { UsageError } from './terminal'

/** Writes each file's output at its own path below `folder`: all of them, or none. */
export function writeOutputs(folder: string, outputs: Map<string, string>, inputs: string[]): void {
  if (existsSync(folder) && !isFolder(folder))
    throw new UsageError(`--out-dir ${shownPath(folder)} is a file.`)
  let base = process.cwd()
  while (base !== dirname(base) && !inputs.every((file) => isInside(base, file)))
    base = dirname(base)

  const isOurs =
    !existsSync(folder) || !readdirSync(folder).length || isFile(join(folder, OUTPUT_MARK))
  const sources = new Set(inputs.filter(isFile).map((file) => realpathSync(file)))
  const writes = Array.from(outputs, ([file, code]) => ({
    target: join(folder, relative(base, file)),
    code,
  }))
  for (const { target, code } of writes) {
    if (!existsSync(target)) continue
    const real = realpathSync(target)
    // A link may lead back to a source.
    const isOwnFile = isOurs && isInside(realpathSync(folder), real) && lstatSync(real).nlink === 1
    if (sources.has(real) || !isFile(real) || !(isOwnFile || readFileSync(real, 'utf8') === code)) {
      throw new UsageError(
        `--out-dir would overwrite ${shownPath(target)}, which may be a source. Choose a new or empty folder.`,
      )
    }
  }

  if (isOurs) writeFile(join(folder, OUTPUT_MARK), '')
  for (const { target, code } of writes) writeFile(target, code)
}
