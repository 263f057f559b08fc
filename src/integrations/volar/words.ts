// Gives the words inside a binder completion, hover, go-to-definition and errors.
import { quote } from '../../compiler/literals'
import { allTargetsOf, isFixed, isFixedSegment, keyOf, targetsOf } from '../../compiler/model'
import type { Binding, Segment as Key, BindingTarget } from '../../compiler/model'
import type { Span } from '../../diagnostics/source'
import { PLACEHOLDER } from './half-typed'
import type { IdLength } from './pinia'
import { isSynthetic } from './tags'
import type { EditorTag } from './tags'
import type { Features, CodeSegment } from './types'

const NO_RENAME = { shouldRename: () => false }
const WORD_FEATURES: Features = {
  verification: true,
  completion: true,
  semantic: true,
  navigation: NO_RENAME,
}

/**
 * Generates a "probe" for each path: an indexed type such as
 * `VuexAsr.Tables['getters']['User/name']`, whose keys are mapped to the binder's words.
 */
export const probesFor = ({ bindings, configs }: EditorTag, idLengthOf?: IdLength): CodeSegment[] =>
  allTargetsOf([...bindings, ...configs]).flatMap((target) =>
    probeFor(target, idLengthOf?.(target) ?? 0),
  )

function probeFor({ kind, path }: BindingTarget, idLength: number): CodeSegment[] {
  const changing = path.segments.findIndex((key) => !isFixedSegment(key))
  const fixed = changing < 0 ? path.segments : path.segments.slice(0, changing)
  if (kind === 'pass' || fixed.length < Math.max(idLength, 1)) return []
  if (kind !== 'state' && !isFixed(path)) return []
  const keys = fixed.slice(idLength)
  const table = idLength
    ? ['VuexAsr.Stores', ...indexBy(fixed.slice(0, idLength))]
    : [`VuexAsr.Tables['${kind}']`]
  const type =
    kind === 'state'
      ? keys.reduce<CodeSegment[]>(
          (outer, key) => ['VuexAsr.Keyed<', ...outer, '>', ...indexBy([key])],
          table,
        )
      : [...table, ...(keys.length ? indexBy(keys) : [])]
  return ['0 as unknown as ', ...type, ';\n']
}

/** Generates `['a/b']` from the keys, mapped to their position in the template. */
function indexBy(keys: Key[]): CodeSegment[] {
  const [{ start, role }] = keys
  const text = keys.map(keyOf).join('/')
  const features = { ...WORD_FEATURES, verification: !text.includes(PLACEHOLDER) }
  const word = (code: string, offset: number): CodeSegment => [code, 'template', offset, features]
  if (role === 'index') return ['[', word(text, start), ']']
  // The range of an error or a hover includes the quotes, so those are mapped to the word's ends.
  const name = quote(text.replace(PLACEHOLDER, '')).slice(1, -1)
  const edge = (offset: number): CodeSegment => [
    '',
    'template',
    offset,
    { ...features, completion: false },
  ]
  return ['[', edge(start), "'", word(name, start), "'", edge(keys.at(-1)!.end), ']']
}

/**
 * Turns off editor features in the code that Vue's tools generate for the props that replace
 * binders, where those features would mislead or would corrupt a binder.
 */
export function limitFeatures(content: CodeSegment[], tags: EditorTag[]): void {
  const bindings = tags.flatMap((tag) => tag.bindings)
  for (const [at, segment] of content.entries()) {
    if (typeof segment === 'string' || segment[1] !== 'template') continue
    const [text, block, offset, features] = segment
    // Keys such as `__combineOffset` link segments together, and have to be kept.
    const links = Object.fromEntries(
      Object.entries(features).filter(([key]) => /^__(combine|linked)/.test(key)),
    )
    const binding = bindings.find(({ span }) => containsOffset(span, offset))
    if (isSynthetic(offset)) content[at] = [text, block, 0, links]
    else if (binding)
      content[at] = [text, block, offset, { ...links, ...featuresOfName(binding, features) }]
  }
}

const containsOffset = ({ start, end }: Span, offset: number): boolean =>
  start <= offset && offset < end

/**
 * Returns the features to keep for a bound name. Without AS, one word is both the path's last key
 * and the prop, so renaming is turned off: it would change the other one too.
 */
function featuresOfName({ span, source }: Binding, features: Features): Features {
  const [{ kind, path }] = targetsOf(source)
  const { verification, navigation } = features
  if (!containsOffset(path, span.start)) return features
  return kind === 'pass' ? { ...features, navigation: navigation && NO_RENAME } : { verification }
}
