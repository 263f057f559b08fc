// A value that is kept in a file. One that can't be read back whole counts as not there.
import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { deserialize, serialize } from 'node:v8'
import { writeFile } from '../../project/files/write'

/** The file starts with this, so that it fits only its own bytes and the key that it was kept under. */
const checksumOf = (key: string, bytes: Buffer): Buffer =>
  hash('sha1', key + hash('sha1', bytes), 'buffer')

const CHECKSUM_LENGTH = 20

export function readCache(path: string, key: string): unknown {
  try {
    const all = readFileSync(path)
    const bytes = all.subarray(CHECKSUM_LENGTH)
    const isWhole = checksumOf(key, bytes).equals(all.subarray(0, CHECKSUM_LENGTH))
    return isWhole ? deserialize(bytes) : undefined
  } catch {
    return undefined
  }
}

export function writeCache(path: string, key: string, value: unknown): void {
  const bytes = serialize(value)
  try {
    writeFile(path, Buffer.concat([checksumOf(key, bytes), bytes]))
  } catch {
    // A folder that can't be written to only costs the next build its head start.
  }
}
