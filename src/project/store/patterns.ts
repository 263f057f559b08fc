// Helpers for store names that may contain the wildcards `UNKNOWN` and `UNSEEN`.
import { UNKNOWN, UNSEEN } from './types'

export const WILDCARDS = new RegExp(`[${UNKNOWN}${UNSEEN}]+`, 'g')

export const isKnown = (name: string): boolean => !name.includes(UNKNOWN) && !name.includes(UNSEEN)

export const lastKeyOf = (name: string): string => name.slice(name.lastIndexOf('/') + 1)

/** Whether `name` matches a pattern with wildcards. A pattern without any matches nothing. */
export function matches(pattern: string, name: string): boolean {
  if (isKnown(pattern)) return false
  const parts = pattern.split(WILDCARDS).map((part) => part.replace(/\W/g, (sign) => `\\${sign}`))
  return new RegExp(`^${parts.join('.*')}$`, 's').test(name)
}
