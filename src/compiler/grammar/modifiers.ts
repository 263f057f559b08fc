// Vue ignores a modifier that it doesn't know, so a typo would do nothing in silence.
import { nearest } from '../../diagnostics/nearest'
import type { Source } from '../../diagnostics/source'
import type { Modifier } from '../model'
import type { Scanner, Word } from './scanner'

const OF_MODELS = ['deep', 'trim', 'number', 'lazy']

/** These are given to `addEventListener`. */
export const LISTENER_OPTIONS = ['once', 'capture', 'passive']
/** These look at the event before the handler gets it. Any other is a key's name. */
export const EVENT_GUARDS = [
  ...['stop', 'prevent', 'self', 'exact'],
  ...['ctrl', 'shift', 'alt', 'meta', 'left', 'middle', 'right'],
]
const OF_EVENTS = [...LISTENER_OPTIONS, ...EVENT_GUARDS, 'native']

export const isKeyboardEvent = (event: string): boolean => /^key(up|down|press)$/i.test(event)

/** The parts between the dots of the word that the scanner has just read. */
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
  assertAmong(source, modifiers, OF_MODELS)
  const other = modifiers.find(({ text }) => text !== 'deep')
  if (other && modifiers.some(({ text }) => text === 'deep'))
    throw source.error('misplaced-modifier', other, other.text, 'a deep model is an object')
}

export function checkEventModifiers(source: Source, event: string, modifiers: Modifier[]): void {
  const mayBeKey = ({ text }: Modifier): boolean => isKeyboardEvent(event) && /^[\w-]+$/.test(text)
  assertAmong(
    source,
    modifiers.filter((each) => !mayBeKey(each)),
    OF_EVENTS,
  )
}
