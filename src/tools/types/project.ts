// Generates a project's types, and writes them.
import { namesIn } from '../../analysis/lookup'
import { AsrError } from '../../diagnostics/diagnostic'
import { glob, isFolder, readIfThere, shownPath } from '../../project/files'
import { writeFile } from '../../project/files/write'
import { SetupError } from '../../project/options'
import type { Project } from '../../project/project'
import { checkFile } from '../check'
import { generateTypes, isGenerated } from '.'
import type { GeneratedTypes } from '.'
import { MAY_HAVE_CHANGING_KEY } from './changing-keys'
import type { ChangingKey } from './changing-keys'

export function typesOf(project: Project, output: string): GeneratedTypes {
  const { root, store, version, graph } = project
  const { reading } = store
  if ('failure' in reading) throw new AsrError(reading.failure)
  const changingKeys = changingKeysIn(project)
  return generateTypes(reading.shape, {
    root,
    output,
    version,
    resolver: graph.resolver,
    store,
    changingKeys,
  })
}

function changingKeysIn(project: Project): ChangingKey[] {
  return project.store
    .search(MAY_HAVE_CHANGING_KEY)
    .flatMap((path) => checkFile(project, project.files.onDisk(path)!, undefined).entries)
    .flatMap(({ use }): ChangingKey[] => {
      // Reads inside the store's own functions don't use the generated `Store` type.
      if (use.is !== 'lookup' || use.form !== 'member' || Array.isArray(use.lookup.namespace))
        return []
      const names = namesIn(use.lookup)
      const { text, pattern } = names.at(-1)!
      const keys = names.slice(0, -1).map((name) => name.text!)
      return text === undefined
        ? [{ kind: use.lookup.kind === 'state' ? 'state' : 'getters', keys, pattern }]
        : []
    })
}

/**
 * Returns the files whose text on disk differs. Line endings are ignored, as Git may change them.
 */
export const staleAmong = (files: GeneratedTypes['files']): string[] =>
  [...files.keys()].filter(
    (file) => readIfThere(file)?.replaceAll('\r\n', '\n') !== files.get(file),
  )

/**
 * Writes the stale files and returns their paths. If one of them exists and wasn't generated, this
 * throws and writes nothing.
 */
export function writeTypes(files: GeneratedTypes['files']): string[] {
  const stale = staleAmong(files)
  const foreign = stale.find((file) => {
    const text = readIfThere(file)
    return isFolder(file) || (text !== undefined && !isGenerated(text))
  })
  if (foreign)
    throw new SetupError(
      `${shownPath(foreign)} wasn't generated, so it is kept. Move it, or choose another place.`,
    )
  for (const file of stale) writeFile(file, files.get(file)!)
  return stale
}

/**
 * Lists the project's own declarations of `$store`, which TypeScript may prefer to the generated
 * one.
 */
export const otherDeclarationsIn = (root: string): string[] =>
  glob(['**/*.d.ts'], { cwd: root, absolute: true, ignore: ['**/node_modules', '**/dist'] }).filter(
    (file) => {
      const text = readIfThere(file)
      return !isGenerated(text) && /^\s*\$store\s*:/m.test(text ?? '')
    },
  )
