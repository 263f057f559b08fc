// Stores one value in a cache file. A file that is damaged, or has another key, counts as absent.
import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { deserialize, serialize } from 'node:v8'
import { writeFile } from '../../project/files/write'

/** The checksum at the start of the file. It covers both the data and the cache key. */
const checksumOf = (key: string, bytes: Buffer): Buffer =>
  hash('sha1', key + hash('sha1', bytes), 'buffer')

const CHECKSUM_LENGTH = 20

export function readCache(path: string, key: string): unknown {
  try {
    const all = readFileSync(path)
    const bytes = all.subarray(CHECKSUM_LENGTH)
    const isIntact = checksumOf(key, bytes).equals(all.subarray(0, CHECKSUM_LENGTH))
    return isIntact ? deserialize(bytes) : undefined
  } catch {
    return undefined
  }
}

export function writeCache(path: string, key: string, value: unknown): void {
  const bytes = serialize(value)
  try {
    writeFile(path, Buffer.concat([checksumOf(key, bytes), bytes]))
  } catch {
    // A failed write only makes the next build slower.
  }
}
