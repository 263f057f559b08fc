// The folder that `show --out-dir` writes, and that `--check` compares with the current output.
// Each file in it is a "snapshot": the compiled text of one source file.
import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { isFile, isFolder, isInside, readIfThere, realPathOf, shownPath } from '../project/files'
import { listSources, OUTPUT_MARK } from '../project/files/listing'
import { writeFile } from '../project/files/write'
import { UsageError } from './terminal'

/** Normalizes line endings, because Git may check snapshots out with CRLF on some machines. */
const withLineFeeds = (text: string): string => text.replaceAll('\r\n', '\n')

export class OutDir {
  /** Maps each snapshot's path to the text that it should have. */
  private readonly snapshots: Map<string, string>

  constructor(
    private readonly folder: string,
    outputs: Map<string, string>,
    private readonly inputs: string[],
  ) {
    if (existsSync(folder) && !isFolder(folder))
      throw new UsageError(`--out-dir ${shownPath(folder)} is a file.`)
    // The snapshots mirror the layout below the nearest folder that contains all of the inputs.
    let base = process.cwd()
    while (base !== dirname(base) && !inputs.every((file) => isInside(base, file)))
      base = dirname(base)
    this.snapshots = new Map(
      Array.from(outputs, ([file, code]) => [
        join(folder, relative(base, file)),
        withLineFeeds(code),
      ]),
    )
  }

  /** The snapshots that are missing or out of date, with their current and their expected text. */
  get stale(): { file: string; before: string; after: string }[] {
    return [...this.snapshots].flatMap(([file, after]) => {
      const before = readIfThere(file)
      return before !== undefined && withLineFeeds(before) === after
        ? []
        : { file, before: withLineFeeds(before ?? ''), after }
    })
  }

  /** The components and scripts in the folder that don't belong to any input. */
  get leftOver(): string[] {
    if (!isFolder(this.folder)) return []
    const own = new Set(Array.from(this.snapshots.keys(), (file) => realPathOf(file)))
    return listSources(realPathOf(this.folder), { withIgnored: true }).files.filter(
      (file) => !own.has(file),
    )
  }

  /**
   * Writes the snapshots. It throws before writing any if one of the user's files could be lost.
   */
  write(): void {
    const { folder, snapshots } = this
    const isOutputFolder =
      !existsSync(folder) || !readdirSync(folder).length || isFile(join(folder, OUTPUT_MARK))
    const sources = new Set(this.inputs.filter(isFile).map((file) => realpathSync(file)))
    for (const [target, code] of snapshots) {
      if (!existsSync(target)) continue
      const real = realpathSync(target)
      // A symbolic or hard link in the folder may point at a source file.
      const isOwnFile =
        isOutputFolder && isInside(realpathSync(folder), real) && lstatSync(real).nlink === 1
      if (
        sources.has(real) ||
        !isFile(real) ||
        !(isOwnFile || readFileSync(real, 'utf8') === code)
      ) {
        throw new UsageError(
          `--out-dir would overwrite ${shownPath(target)}, which may be a source. Choose a new or empty folder.`,
        )
      }
    }
    // Only a new or empty folder gets the marker file that hides it from the build and the check.
    // In a folder with sources, the snapshots would count as a part of the app.
    if (!isOutputFolder && this.leftOver.length)
      throw new UsageError(
        `--out-dir ${shownPath(folder) || '.'} has sources in it. Choose a new or empty folder.`,
      )

    if (isOutputFolder) writeFile(join(folder, OUTPUT_MARK), '')
    for (const [target, code] of snapshots) writeFile(target, code)
  }
}
