// Finds the file of a tag's component, without reading that component.
import { resolve } from 'node:path'
import { Source } from '../../diagnostics/source'
import { spellingsOf } from '../../syntax/vue'
import { fromTree, unlessUnreadable } from '../files/graph'
import type { ModuleGraph } from '../files/graph'
import type { KnownFile } from '../files/known'
import { ChildFinder } from './follow'
import type { ChildDefinition, Registration, Sources } from './follow'
import { emptyOptions } from './modules'
import type { ScriptModule } from './modules'

/** Only a component's path matters here, so an empty component takes the place of its text. */
function placeholderFor(path: string): ScriptModule {
  return { file: { source: new Source(path, ''), script: emptyOptions }, script: emptyOptions }
}

function finderFor(
  { resolver, files }: ModuleGraph,
  registered?: Sources['registered'],
): ChildFinder {
  function load(request: string, importer: string): ScriptModule | undefined {
    const path = resolver.guess(request, resolve(importer))
    if (path?.endsWith('.vue')) return placeholderFor(path)
    const known = path && files.onDisk(path)
    return known ? { file: known.parsed, script: known.parsed.script } : undefined
  }
  return new ChildFinder({ load, registered })
}

const fileOf = (definition: ChildDefinition | undefined): string | undefined =>
  definition?.modules[0].file.source.file

export function locateComponent(
  parent: KnownFile,
  tag: string,
  graph: ModuleGraph,
  registered?: Sources['registered'],
): string | undefined {
  const finder = finderFor(graph, registered)
  return fromTree(parent, (file) => {
    const module = { file, script: file.script }
    const [head, ...members] = tag.split('.')
    const variable = spellingsOf(head).find((name) => file.script.setupScope?.find(name))
    return fileOf(
      variable ? finder.ofVariable(module, [variable, ...members]) : finder.ofTag(module, tag),
    )
  })
}

export function locateRegistered(
  registration: Registration,
  graph: ModuleGraph,
): string | undefined {
  return unlessUnreadable(() => fileOf(finderFor(graph).ofRegistration(registration)))
}
