// Which file a tag stands for, without reading that file.
import { resolve } from 'node:path'
import { fromTree } from '../files/graph'
import type { ModuleGraph } from '../files/graph'
import type { KnownFile } from '../files/known'
import { spellingsOf } from '../syntax/vue'
import { findDefinition } from './follow'
import type { Module } from './modules'

export function locateComponent(
  parent: KnownFile,
  tag: string,
  { resolver, files }: ModuleGraph,
): string | undefined {
  function load(request: string, importer: Module): Module | undefined {
    const path = resolver.file(request, resolve(importer.file.source.file))
    const known = path?.endsWith('.vue')
      ? files.withText(path, '<template></template>', {})
      : path && files.onDisk(path)
    return known ? { file: known.parsed, script: known.parsed.script } : undefined
  }
  return fromTree(parent, (file) => {
    const [head, ...members] = tag.split('.')
    const variable = spellingsOf(head).find((name) => file.script.setupScope?.find(name))
    const reference = variable ? { variable: [variable, ...members] } : { registered: tag }
    return findDefinition({ file, script: file.script }, reference, load)?.modules[0].file.source
      .file
  })
}
