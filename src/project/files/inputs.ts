// The inputs of a result, in the form that can be stored or sent to another thread: the questions
// that were asked while computing it (see tracker.ts), each with a fingerprint of its answer. The
// result is current as long as those answers stay the same.
import { hash } from 'node:crypto'

/**
 * Maps each question's key, such as `["text","/app/main.js"]`, to the fingerprint of its answer.
 */
export type Inputs = Map<string, string>

/** A replacer for `JSON.stringify` that writes maps and sets as arrays. */
const asData = (_: string, value: unknown): unknown =>
  value instanceof Map || value instanceof Set ? [...value] : value

/** The length of a SHA-1 hash in Base64. Shorter JSON is used as its own fingerprint. */
const HASH_LENGTH = 28

/** Returns a short string that differs whenever the value does. */
export function fingerprintOf(value: unknown): string {
  if (typeof value === 'string' && value.length >= HASH_LENGTH) return hash('sha1', value, 'base64')
  // A replacer slows `JSON.stringify` down, so it is left out for the commonest values.
  const isData =
    typeof value !== 'object' ||
    (Array.isArray(value) && value.every((each) => typeof each === 'string'))
  const text = JSON.stringify(value, isData ? undefined : asData) ?? ''
  return text.length < HASH_LENGTH ? text : hash('sha1', text, 'base64')
}

/** Returns the arguments and the answer's fingerprint for each input with that question name. */
export function askedIn(inputs: Inputs, name: string): [args: string[], fingerprint: string][] {
  const start = `["${name}",`
  const found: [string[], string][] = []
  for (const [key, fingerprint] of inputs)
    if (key.startsWith(start)) found.push([(JSON.parse(key) as string[]).slice(1), fingerprint])
  return found
}

export function addInputs(target: Inputs, more: Inputs): void {
  for (const [key, fingerprint] of more) target.set(key, fingerprint)
}
