// The files, in the part of a link that no server is sent.
import { FILE_NAMES, mapFiles } from './files'
import type { Files } from './files'

export function toHash(files: Files): string {
  const bytes = new TextEncoder().encode(JSON.stringify(files))
  return `#${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`
}

/** `undefined` for a link that is damaged. */
export function fromHash(hash: string): Files | undefined {
  try {
    const bytes = Uint8Array.from(atob(decodeURIComponent(hash.slice(1))), (letter) =>
      letter.charCodeAt(0),
    )
    const files = JSON.parse(new TextDecoder().decode(bytes)) as Files
    return FILE_NAMES.every((name) => typeof files[name] === 'string')
      ? mapFiles((name) => files[name].replace(/\r\n?/g, '\n'))
      : undefined
  } catch {
    return undefined
  }
}
