// Generates a project's types, and writes them.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import { AsrError } from '../diagnostics/diagnostic'
import { glob, isFolder, listSources, readIfThere, toSlashes } from '../files'
import { generateTypes, isGenerated } from '../typegen'
import type { Declarations } from '../typegen'
import { SetupError } from './options'
import type { Project } from './project'

export function typesOf(project: Project, output: string): Declarations {
  const { root, store, version, resolver } = project
  const { reading } = store
  if ('failure' in reading) throw new AsrError(reading.failure)
  const texts = listSources(root).map((file) => readIfThere(file) ?? '')
  return generateTypes(reading.shape, { root, output, version, resolver, store, texts })
}

/** Git may have changed the line ends. */
export const staleAmong = (files: Declarations['files']): string[] =>
  [...files.keys()].filter(
    (file) => readIfThere(file)?.replaceAll('\r\n', '\n') !== files.get(file),
  )

/** Writes all that is stale, or nothing. Returns what it wrote. */
export function writeTypes(files: Declarations['files']): string[] {
  const stale = staleAmong(files)
  const foreign = stale.find((file) => {
    const text = readIfThere(file)
    return isFolder(file) || (text !== undefined && !isGenerated(text))
  })
  if (foreign) {
    const shown = toSlashes(relative('', foreign))
    throw new SetupError(
      `${shown} wasn't generated, so it is kept. Move it, or choose another place.`,
    )
  }
  for (const file of stale) {
    mkdirSync(dirname(file), { recursive: true })
    // An editor never sees half a file.
    writeFileSync(`${file}.${process.pid}.tmp`, files.get(file)!)
    renameSync(`${file}.${process.pid}.tmp`, file)
  }
  return stale
}

/** The project's own declarations of `$store`, which may win over the generated one. */
export const rivalsIn = (root: string): string[] =>
  glob(['**/*.d.ts'], { cwd: root, absolute: true, ignore: ['**/node_modules', '**/dist'] }).filter(
    (file) => {
      const text = readIfThere(file)
      return !isGenerated(text) && /^\s*\$store\s*:/m.test(text ?? '')
    },
  )
