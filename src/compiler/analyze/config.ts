// Reads `asr-bind-config`, which names an array in the store's state that lists bindings.
import { AsrError } from '../../diagnostics/diagnostic'
import { nearest } from '../../diagnostics/nearest'
import type { PlacedText } from '../../syntax/text'
import { insideStore, isFixed, isMethodKind, keyOf, STORE_KINDS } from '../model'
import type { Binding, StorePath, StoreKind } from '../model'
import { readBindings } from './bindings'
import type { BindingContext } from './bindings'

const FIELDS = ['binderType', 'namespace', 'bind', 'alias', 'vModel']

/** Returns a binding for each array that the binder names, and one for each of its entries. */
export function readConfigs(reader: BindingContext, placed: PlacedText): Binding[] {
  const { source, store } = reader
  return readBindings({ source, store }, placed, 'state').flatMap((array) => {
    const { path, pinia } = array.source
    const config = isFixed(path)
      ? store.configAt(insideStore(array.source).map(keyOf), pinia?.stores[0].id)
      : { reason: 'its path changes at run time' }
    if ('reason' in config) {
      throw source.error('unknown-config', path, source.slice(path), config.reason)
    }
    return [
      { ...array, isImplied: true },
      ...config.entries.map((entry, index) => readEntry({ source, store }, path, entry, index)),
    ]
  })
}

/**
 * Converts an entry to the text of a binder, and parses that. Errors point at the config's path.
 */
function readEntry(
  reader: BindingContext,
  path: StorePath,
  entry: unknown,
  index: number,
): Binding {
  const { source } = reader
  const wrong = (reason: string): AsrError =>
    source.error('invalid-config', path, source.slice(path), index, reason)

  const { kind, text } = entryAsBinder(entry, wrong)
  try {
    const placed = { text, offsetOf: (at: number) => (at < text.length ? path.start : path.end) }
    const [binding, extra] = readBindings({ ...reader, tag: { isField: false } }, placed, kind)
    if (!extra && !binding.event) return binding
  } catch (error) {
    throw error instanceof AsrError ? wrong(`in "${text}": ${error.message}`) : error
  }
  throw wrong('bind must name one thing.')
}

function entryAsBinder(
  entry: unknown,
  wrong: (reason: string) => AsrError,
): { kind: StoreKind; text: string } {
  if (typeof entry !== 'object' || !entry) throw wrong(`write { ${FIELDS.join(', ')} }.`)
  for (const field of Object.keys(entry)) {
    // An entry may have other fields, such as a label, so only a likely typo is an error.
    const meant = FIELDS.includes(field) ? undefined : nearest(field, FIELDS, 1)
    if (meant && !(meant in entry)) throw wrong(`"${field}" should be "${meant}".`)
  }

  const { binderType, namespace, bind, alias, vModel, deep } = entry as Record<string, unknown>
  const kind = (binderType || 'state') as StoreKind
  if (!STORE_KINDS.includes(kind)) {
    throw wrong(
      `binderType is "${String(binderType)}", and must be one of ${STORE_KINDS.join(', ')}.`,
    )
  }
  if (
    typeof bind !== 'string' ||
    [namespace, alias].some((text) => text && typeof text !== 'string')
  ) {
    throw wrong('bind must be a string, and so must namespace and alias if they are given.')
  }

  let text = namespace ? `${String(namespace).replace(/\/$/, '')}/${bind}` : bind
  if (alias) text += ` AS ${String(alias)}`
  if ((vModel || deep === true) && !isMethodKind(kind))
    text += deep === true ? ' IS v-model.deep' : ' IS v-model'
  return { kind, text }
}
