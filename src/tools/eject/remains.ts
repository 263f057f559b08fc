// What a project still has of the package once its binders and options are gone.
import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { FileChange } from '../changes/write'
import { Source } from '../../diagnostics/source'
import { glob, readIfThere, requestFrom, shownPath } from '../../project/files'
import type { Project } from '../../project/project'
import { findTypes } from '../types/output-path'
import { PACKAGE_NAME } from '../../project/versions'
import { isGenerated } from '../types'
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

/** Makes the generated types the project's own, with a copy of the helper types that they refer to. */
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
  // The build puts every chunk in one folder, beside this one.
  const helpers = readFileSync(new URL('./eject/helpers.d.ts.txt', import.meta.url), 'utf8')
  const map = readIfThere(`${main}.map`)
  return [
    ...generated,
    ...referTo(main, join(root, 'env.d.ts')),
    { file: join(main, '..', HELPER_TYPES), after: helpers },
    ...(map === undefined ? [] : [{ file: `${main}.map`, before: map }]),
  ]
}

/** The language plugin brought the types to each config that has a component, as the one for tests does. */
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

/** The configs that still name the package. */
export function ejectNotesFor({ root }: Project): string[] {
  const configs = glob(['*.{js,cjs,mjs,ts,cts,mts,json}', '.{eslintrc,babelrc}*', '.storybook/*'], {
    cwd: root,
    absolute: true,
    ignore: ['*lock*'],
  }).filter((file) => readIfThere(file)?.includes('vuex-asr'))
  const places = configs.map(shownPath).sort().join(', ')
  return [`Nothing needs ${PACKAGE_NAME} any more.${places && ` Remove it from ${places}.`}`]
}
