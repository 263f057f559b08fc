import { resolve } from 'node:path'
import { AsrError } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { FILE_START, Source } from '../diagnostics/source'
import { validateOptions } from './options'
import type { Options } from './options'
import { Project } from './project'
import { BUILD_CONFIG_FILES, isFile, packageRootOf, readText, realPathOf } from '../files'
import { Thread } from '../shape/thread'
import type { BuildConfig } from '../shape/types'

export interface OpenProject extends Project {
  /** Warnings about the configs that couldn't be read, and that a command goes on without. */
  blindSpots: Diagnostic[]
}

const buildConfigIn = (folder: string): string | undefined =>
  BUILD_CONFIG_FILES.map((name) => resolve(folder, name)).find(isFile)

/** The project that `folder` is in, with the options and aliases of its bundler's config. */
export function openProject(
  folder: string,
  storeFlag: string | undefined,
  check: Options['check'],
): OpenProject {
  const root = buildConfigIn(folder) ? folder : (packageRootOf(folder) ?? folder)
  const thread = new Thread().open({ options: {}, setting: { root } })
  const {
    resolve: settings,
    built,
    error,
    ...configured
  } = buildConfigIn(root) ? readBuildConfig(thread) : {}
  // The flag is a path as typed in the shell, or else one in the folder.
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

function readBuildConfig(thread: Thread): BuildConfig {
  const outcome = thread.send<BuildConfig>('buildConfig').take()
  return 'answer' in outcome ? outcome.answer : { error: outcome.cause }
}

export function readSource(file: string, strict: boolean): Source {
  try {
    return new Source(file, readText(file, strict))
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    const cause = code === 'ENOENT' ? 'there is no such file.' : message
    throw new AsrError(new Source(file, '').warning('unreadable-file', FILE_START, cause))
  }
}
