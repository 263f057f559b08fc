import { resolve } from 'node:path'
import { AsrError } from '../diagnostics/diagnostic'
import { FILE_START, Source } from '../diagnostics/source'
import { validateOptions } from './options'
import type { Options } from './options'
import { Project } from './project'
import { BUILD_CONFIG_FILES, isFile, packageRootOf, readText, realPathOf } from '../files'
import { Thread } from '../shape/thread'
import type { BuildConfig } from '../shape/types'

const hasBuildConfig = (folder: string): boolean =>
  BUILD_CONFIG_FILES.some((name) => isFile(resolve(folder, name)))

/** The project that `folder` is in, with the options and aliases of its bundler's config. */
export function openProject(
  folder: string,
  storeFlag: string | undefined,
  check: Options['check'],
): Project {
  const root = hasBuildConfig(folder) ? folder : (packageRootOf(folder) ?? folder)
  const thread = new Thread().open({ options: {}, setting: { root } })
  const {
    resolve: settings,
    built,
    ...configured
  } = hasBuildConfig(root) ? readBuildConfig(thread) : {}
  // The flag is a path as typed in the shell, or else one in the folder.
  const store =
    storeFlag &&
    ([resolve(storeFlag), resolve(folder, storeFlag)].find(isFile) ?? resolve(storeFlag))
  const options = validateOptions({ ...configured, store: store || configured.store, check })
  const setting = { root, resolve: settings, built, searchFirst: realPathOf(folder) }
  return new Project(options, setting, thread.open({ options, setting }))
}

function readBuildConfig(thread: Thread): BuildConfig {
  const outcome = thread.send<BuildConfig>('buildConfig').take()
  return 'answer' in outcome ? outcome.answer : {}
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
