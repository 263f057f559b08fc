// A value that is kept in a file. One that can't be read back whole counts as not there.
import { hash } from 'node:crypto'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { deserialize, serialize } from 'node:v8'

/** The file starts with this, so that it fits only its own bytes and the key that it was kept under. */
const sealOf = (key: string, bytes: Buffer): Buffer =>
  hash('sha1', key + hash('sha1', bytes), 'buffer')

const SEAL_LENGTH = 20

export function readKept(path: string, key: string): unknown {
  try {
    const all = readFileSync(path)
    const bytes = all.subarray(SEAL_LENGTH)
    return sealOf(key, bytes).equals(all.subarray(0, SEAL_LENGTH)) ? deserialize(bytes) : undefined
  } catch {
    return undefined
  }
}

export function keep(path: string, key: string, value: unknown): void {
  const bytes = serialize(value)
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, Buffer.concat([sealOf(key, bytes), bytes]))
  } catch {
    // A folder that can't be written to only costs the next build its head start.
  }
}
