// Which file a tag stands for, without reading that file.
import { resolve } from 'node:path'
import { AsrError } from '../diagnostics/diagnostic'
import { Source } from '../diagnostics/source'
import { readIfThere } from '../files'
import type { Resolver } from '../files/resolve'
import { parseFile } from '../syntax/file'
import { spellingsOf } from '../syntax/vue'
import { findDefinition, Follower } from './follow'

export function locateComponent(
  source: Source,
  tag: string,
  resolver: Resolver,
): string | undefined {
  // The usual case, which spares parsing the file.
  for (const [, name, request] of source.text.matchAll(
    /\bimport (\w+) from ['"]([^'"]+\.vue)['"]/g,
  )) {
    const isRenamed = new RegExp(`:\\s*${name}\\b`).test(source.text)
    if (spellingsOf(tag).includes(name) && !isRenamed) return resolver.file(request, source.file)
  }
  const createFollower = (): Follower =>
    new Follower((request, importer) => {
      const path = resolver.file(request, resolve(importer.file.source.file))
      if (!path) return undefined
      const text = path.endsWith('.vue') ? '<template></template>' : (readIfThere(path) ?? '')
      const parsed = parseFile(new Source(path, text))
      return { file: parsed, script: parsed.script }
    })
  try {
    const file = parseFile(source)
    const [head, ...members] = tag.split('.')
    const variable = spellingsOf(head).find((name) => file.script.setupScope?.find(name))
    const reference = variable ? { variable: [variable, ...members] } : { registered: tag }
    return findDefinition({ file, script: file.script }, reference, createFollower)?.modules[0].file
      .source.file
  } catch (error) {
    if (error instanceof AsrError) return undefined
    throw error
  }
}
