// The user's work, in the browser's storage. Each example has a key of its own, so no edit replaces another's.
import { FILE_NAMES } from './files'
import type { Files } from './files'

const PREFIX = 'vuex-asr-playground/1/'
const LAST_OPEN = 'vuex-asr-playground/open'

export interface Draft {
  files: Files
  /** Why it doesn't run until it is asked to. */
  waits?: 'link' | 'unfinished'
}

/** What the storage has refused, which then lasts until the page closes. */
const unsaved = new Map<string, string | null>()

function read(key: string): string | null {
  try {
    return unsaved.has(key) ? unsaved.get(key)! : localStorage.getItem(key)
  } catch {
    return null
  }
}

function write(key: string, text: string | null): boolean {
  try {
    if (text === null) localStorage.removeItem(key)
    else localStorage.setItem(key, text)
    unsaved.delete(key)
  } catch {
    unsaved.set(key, text)
  }
  return !unsaved.has(key)
}

export function draftOf(id: string): Draft | undefined {
  try {
    const draft = JSON.parse(read(PREFIX + id)!) as Draft
    return FILE_NAMES.every((name) => typeof draft.files[name] === 'string') ? draft : undefined
  } catch {
    return undefined
  }
}

/** Returns whether it will outlast the page. */
export const saveDraft = (id: string, draft: Draft | undefined): boolean =>
  write(PREFIX + id, draft ? JSON.stringify(draft) : null)

export function draftIds(): string[] {
  const keys = new Set(unsaved.keys())
  try {
    for (const key of Object.keys(localStorage)) keys.add(key)
  } catch {
    // The browser allows no storage.
  }
  return [...keys]
    .flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []))
    .filter(draftOf)
    .sort()
}

export const lastOpenId = (): string | null => read(LAST_OPEN)

export const rememberOpen = (id: string): boolean => write(LAST_OPEN, id)
