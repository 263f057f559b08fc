// Finds and cleans up a project's other references to the package: imports, types and configs.
import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { Source } from '../../diagnostics/source'
import { glob, readIfThere, requestFrom, shownPath } from '../../project/files'
import type { Project } from '../../project/project'
import { PACKAGE_NAME } from '../../project/versions'
import type { FileChange } from '../changes/write'
import { isGenerated } from '../types'
import { findTypes } from '../types/output-path'
import type { RemainingBinding } from './report'

const RUNTIME_IMPORT = new RegExp(`['"]${PACKAGE_NAME}/(runtime|store)\\b`)
const CLIENT_REFERENCE = `/// <reference types="${PACKAGE_NAME}/client" />`
const HELPER_TYPES = 'vuex-asr.helpers.d.ts'
const OWN_HEAD = "// The store's types. Keep them in step with the store."

export const runtimeImportsIn = ({ graph }: Project, files: string[]): RemainingBinding[] =>
  files.flatMap((file) => {
    const text = graph.textOf(file)
    const at = text.search(RUNTIME_IMPORT)
    const message =
      'This imports code of the package. Replace it, or keep the package as a dependency.'
    return at < 0 ? [] : { ...new Source(file, text).locate(at), message }
  })

/** Turns the generated types into ordinary project files, with a copy of their helper types. */
export function detachTypes({ root }: Project): FileChange[] {
  const main = findTypes(root)
  if (!isGenerated(readIfThere(main))) return []
  const generated = ['.d.ts', '.vue.d.ts', '.vuex.d.ts'].flatMap((ending): FileChange[] => {
    const file = main.replace(/\.d\.ts$/, ending)
    const before = readIfThere(file)
    if (!isGenerated(before)) return []
    const after = before!
      .replace(/.*/, OWN_HEAD)
      .replace(CLIENT_REFERENCE, `/// <reference path="./${HELPER_TYPES}" />`)
      .replace(/^\/\/# sourceMappingURL.*\s*/m, '')
    return [{ file, before, after }]
  })
  // The package's build puts all chunks in one folder, and the templates in `eject` below it.
  const helpers = readFileSync(new URL('./eject/helpers.d.ts.txt', import.meta.url), 'utf8')
  const map = readIfThere(`${main}.map`)
  return [
    ...generated,
    ...referTo(main, join(root, 'env.d.ts')),
    { file: join(main, '..', HELPER_TYPES), after: helpers },
    ...(map === undefined ? [] : [{ file: `${main}.map`, before: map }]),
  ]
}

/**
 * Adds a reference to `types` at the top of `file`. The language plugin adds the types to every
 * tsconfig that has a component, such as the one for tests, and the reference replaces that.
 */
function referTo(types: string, file: string): FileChange[] {
  const before = readIfThere(file)
  if (before === undefined || before.includes(basename(types))) return []
  const own = before.replace(new RegExp(`.*${PACKAGE_NAME}/client.*\\s*`), '')
  return [
    {
      file,
      before,
      after: `/// <reference types="${requestFrom(dirname(file), types)}" />\n${own}`,
    },
  ]
}

/**
 * Returns the report's last note: that nothing needs the package, and which config files still
 * mention it.
 */
export function ejectNotesFor({ root }: Project): string[] {
  const configs = glob(['*.{js,cjs,mjs,ts,cts,mts,json}', '.{eslintrc,babelrc}*', '.storybook/*'], {
    cwd: root,
    absolute: true,
    ignore: ['*lock*'],
  }).filter((file) => readIfThere(file)?.includes('vuex-asr'))
  const places = configs.map(shownPath).sort().join(', ')
  return [`Nothing needs ${PACKAGE_NAME} any more.${places && ` Remove it from ${places}.`}`]
}
