// Validates modifiers. Vue ignores one that it doesn't know, so a typo would go unnoticed.
import { nearest } from '../../diagnostics/nearest'
import type { Source } from '../../diagnostics/source'
import type { Modifier } from '../model'
import type { Scanner, Word } from './scanner'

const MODEL_MODIFIERS = ['deep', 'trim', 'number', 'lazy']

/** The modifiers that become options of `addEventListener`. */
export const LISTENER_OPTIONS = ['once', 'capture', 'passive']
/**
 * The modifiers that test or change the event before the handler runs. On a keyboard event, any
 * unlisted modifier is the name of a key.
 */
export const EVENT_GUARDS = [
  ...['stop', 'prevent', 'self', 'exact'],
  ...['ctrl', 'shift', 'alt', 'meta', 'left', 'middle', 'right'],
]
const EVENT_MODIFIERS = [...LISTENER_OPTIONS, ...EVENT_GUARDS, 'native']

export const isKeyboardEvent = (event: string): boolean => /^key(up|down|press)$/i.test(event)

/** Splits the word that the scanner has just read at its dots, as in `click.stop`. */
export function splitModifiers(scanner: Scanner, word: Word): Modifier[] {
  let at = scanner.at - word.text.length
  return word.text.split('.').map((text) => {
    const span = scanner.span(at, at + text.length)
    at += text.length + 1
    return { text, ...span }
  })
}

function assertAmong(source: Source, modifiers: Modifier[], known: string[]): void {
  const wrong = modifiers.find(({ text }) => !known.includes(text))
  if (wrong)
    throw source.error('unknown-modifier', wrong, wrong.text, nearest(wrong.text, known), known)
}

export function checkModelModifiers(source: Source, modifiers: Modifier[]): void {
  assertAmong(source, modifiers, MODEL_MODIFIERS)
  const other = modifiers.find(({ text }) => text !== 'deep')
  if (other && modifiers.some(({ text }) => text === 'deep'))
    throw source.error('misplaced-modifier', other, other.text, 'a deep model is an object')
}

export function checkEventModifiers(source: Source, event: string, modifiers: Modifier[]): void {
  const mayBeKey = ({ text }: Modifier): boolean => isKeyboardEvent(event) && /^[\w-]+$/.test(text)
  assertAmong(
    source,
    modifiers.filter((each) => !mayBeKey(each)),
    EVENT_MODIFIERS,
  )
}
