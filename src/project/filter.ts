import { fileURLToPath } from 'node:url'
import type * as PluginUtils from '@rollup/pluginutils'
import { lazy } from '../lazy'
import { SOURCE_FILE, toSlashes } from './files'
import type { Options } from './options'

const pluginUtils = lazy<typeof PluginUtils>('@rollup/pluginutils')

const NODE_MODULES = /(^|\/)node_modules\//

/** Turns the `include` and `exclude` options into a test of whether the plugin handles a file. */
export function createFileFilter(
  { include, exclude }: Options,
  root: string,
): (file: string) => boolean {
  // This package's own files are skipped by folder, since a linked copy isn't in node_modules.
  const ownFolder = toSlashes(fileURLToPath(new URL('.', import.meta.url)))
  const isSource = (file: string): boolean =>
    SOURCE_FILE.test(file) && !file.startsWith(ownFolder) && !file.includes('\0')
  const asksForPackages = String(include).includes('node_modules')
  const excluded = exclude ?? (asksForPackages ? null : NODE_MODULES)

  const matches =
    include || exclude
      ? pluginUtils().createFilter(include, excluded, { resolve: root })
      : (file: string) => !NODE_MODULES.test(file)
  return (file) => isSource(toSlashes(file)) && matches(toSlashes(file))
}
