// Redirects the imports in compiled code: to the runtime's build for Vue 2.6, or to the app's own
// packages if the importer is a workspace package that doesn't depend on them.
import { dirname } from 'node:path'
import type { ProjectConfig } from '../../project/config'
import { isInside, isInstalled } from '../../project/files'
import { installedVersion } from '../../project/files/packages'
import { PACKAGE_NAME } from '../../project/versions'

/**
 * Matches the imports that compiled code may add (Vuex, Pinia, the runtime), and the companions.
 */
export const INJECTED = /^(vuex$|pinia$|unplugin-vuex-asr\/(runtime|store$))/

/** Maps the entries that an app may import by hand to their builds for Vue 2.6. */
const FOR_VUE_2_6 = new Map([
  ['unplugin-vuex-asr/runtime/vue2', 'unplugin-vuex-asr/runtime/vue2.6'],
  ['unplugin-vuex-asr/store', 'unplugin-vuex-asr/store/vue2.6'],
])

/** Returns the specifier to resolve instead of `request`, which differs only on Vue 2.6. */
export const entryFor = (config: ProjectConfig, request: string): string =>
  FOR_VUE_2_6.has(request) && config.version === 2.6 ? FOR_VUE_2_6.get(request)! : request

/** Whether to resolve an `INJECTED` import from the project's root, and not from `importer`. */
export function takesFromRoot({ root }: ProjectConfig, request: string, importer: string): boolean {
  // A file below the root finds all the packages that the root does.
  if (isInside(root, importer)) return false
  const [name] = request.split('/')
  // A workspace package's own copy of the runtime might import a different Vue than the app's.
  const isOwn = name === PACKAGE_NAME && !isInstalled(importer)
  return (isOwn || !installedVersion(name, dirname(importer))) && !!installedVersion(name, root)
}
