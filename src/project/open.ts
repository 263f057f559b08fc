// Opens a project and reads its files for the command line, where no bundler supplies the settings.
import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { AsrError } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { FILE_START, Source } from '../diagnostics/source'
import { BUILD_CONFIG_FILES, isFile, packageRootOf, readText, realPathOf } from './files'
import { validateOptions } from './options'
import type { Options } from './options'
import { Project } from './project'
import { createStoreThread } from './store/protocol'
import type { Channel } from './store/protocol'
import type { BuildConfig } from './store/types'

export interface OpenProject extends Project {
  /**
   * Warnings about config files that couldn't be read. A command continues without their settings.
   */
  blindSpots: Diagnostic[]
}

const buildConfigIn = (folder: string): string | undefined =>
  BUILD_CONFIG_FILES.map((name) => resolve(folder, name)).find(isFile)

/**
 * Opens the project that contains `folder`, with the options and aliases of its bundler's config.
 */
export function openProject(
  folder: string,
  storeFlag: string | undefined,
  check: Options['check'],
): OpenProject {
  const root = buildConfigIn(folder) ? folder : (packageRootOf(folder) ?? folder)
  const thread = createStoreThread().open({ options: {}, setting: { root } })
  const {
    resolve: settings,
    built,
    error,
    ...configured
  } = buildConfigIn(root) ? askForBuildConfig(thread) : {}
  // `--store` is relative to the working folder, or to `folder` if the file exists only there.
  const store =
    storeFlag &&
    ([resolve(storeFlag), resolve(folder, storeFlag)].find(isFile) ?? resolve(storeFlag))
  const options = validateOptions({ ...configured, store: store || configured.store, check })
  const setting = { root, resolve: settings, built, searchFirst: realPathOf(folder) }
  const project = new Project(options, setting, thread.open({ options, setting }))
  return Object.assign(project, { blindSpots: blindSpotsIn(root, error) })
}

function blindSpotsIn(root: string, configError: string | undefined): Diagnostic[] {
  const found: Diagnostic[] = []
  if (configError)
    found.push(
      new Source(buildConfigIn(root)!, '').warning('unread-config', FILE_START, configError),
    )
  const manifest = resolve(root, 'package.json')
  try {
    if (isFile(manifest)) JSON.parse(readText(manifest))
  } catch (error) {
    found.push(
      new Source(manifest, '').warning('unread-config', FILE_START, `${(error as Error).message}.`),
    )
  }
  return found
}

function askForBuildConfig(thread: Channel): BuildConfig {
  const outcome = thread.send('buildConfig').take()
  return 'answer' in outcome ? outcome.answer : { error: outcome.cause }
}

/**
 * Reads a file for a command, and throws an `AsrError` that names the cause if it can't. Set
 * `isOutput` if the text will be printed or written: a file with invalid bytes is then rejected,
 * because decoding would corrupt it.
 */
export function readSource(file: string, isOutput: boolean): Source {
  const refusal = (cause: string): AsrError =>
    new AsrError(new Source(file, '').warning('unreadable-file', FILE_START, cause))
  let text: string
  try {
    text = readText(file)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    throw refusal(code === 'ENOENT' ? 'there is no such file.' : message)
  }
  const isLossy = isOutput && text.includes('\uFFFD') && !isUtf8(readFileSync(file))
  if (isLossy || isBinary(text))
    throw refusal('it is neither UTF-8 nor UTF-16 with a byte-order mark. Save it as UTF-8.')
  return new Source(file, text)
}

/**
 * Detects two null characters that are at most one character apart. Source code never has those,
 * though a string literal may contain a single one.
 */
export const isBinary = (text: string): boolean => /\0[^]?\0/.test(text)
