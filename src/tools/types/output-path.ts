// Finds the path of a project's generated types.
import { join, resolve } from 'node:path'
import { glob, isFile, isFolder } from '../../project/files'

const TYPES_FILE = 'vuex-asr.d.ts'

/** Returns the path to write the types to. A string in `given` names the file or its folder. */
export function typesPathOf(root: string, given?: string | boolean): string {
  if (typeof given !== 'string')
    return join(root, isFolder(join(root, 'src')) ? 'src' : '', TYPES_FILE)
  return given.endsWith('.d.ts') ? resolve(root, given) : resolve(root, given, TYPES_FILE)
}

/** Searches for the generated file, for a tool that doesn't know the `dts` option. */
export function findTypes(root: string): string {
  const usual = typesPathOf(root)
  if (isFile(usual)) return usual
  const ignore = ['**/node_modules', '**/dist']
  return glob([`**/${TYPES_FILE}`], { cwd: root, absolute: true, deep: 4, ignore })[0] ?? usual
}
