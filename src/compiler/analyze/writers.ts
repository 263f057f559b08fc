import type { ParsedFile } from '../../syntax/file'
import { writerOf } from '../context'
import type { DeclaredName } from '../context'
import { isChoice, keyOf } from '../model'
import type { Binding } from '../model'
import type { BoundTag } from './types'

/**
 * Handles a component that passes one of its own declared props on with `asr-pass`. A prop is
 * read-only, so this returns `tag` with each such written `name` replaced by `name$`, the computed
 * property that writes it.
 */
export function withWriters(file: ParsedFile, tag: BoundTag, declared: DeclaredName[]): BoundTag {
  const written = declared.filter(({ isWritten }) => isWritten).map(({ name }) => name)
  if (!written.length) return tag

  function throughWriter(binding: Binding): Binding {
    const { source } = binding
    if (isChoice(source) || source.kind !== 'pass') return binding
    const [root, inner] = source.path.segments
    if (inner || !written.includes(keyOf(root)) || tag.scope.has(keyOf(root))) return binding
    const segments = [{ ...root, parts: [writerOf(keyOf(root))] }]
    return { ...binding, source: { ...source, path: { ...source.path, segments } } }
  }
  const { binders } = tag
  const changed = new Map(binders.bindings.map((binding) => [binding, throughWriter(binding)]))
  const all = (bindings: Binding[]): Binding[] => bindings.map((each) => changed.get(each)!)
  const isRef = (name: string): boolean =>
    !!file.script.setupRange && written.map(writerOf).includes(name)
  return {
    ...tag,
    sourceOf: (name) => (isRef(name) ? 'ref' : tag.sourceOf(name)),
    binders: {
      ...binders,
      bindings: all(binders.bindings),
      members: all(binders.members),
      attributes: binders.attributes.map(({ span, bindings }) => ({
        span,
        bindings: all(bindings),
      })),
    },
  }
}
