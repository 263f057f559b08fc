// Keeps the results of a one-off build in a file, for the next build. A file that is damaged, or
// that was written with other settings or packages, counts as absent.
import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { deserialize, serialize } from 'node:v8'
import { readIfThere } from '../../../project/files'
import { fingerprintOf } from '../../../project/files/inputs'
import type { Inputs } from '../../../project/files/inputs'
import { writeFile } from '../../../project/files/write'
import { installState } from '../../../project/versions'
import type { BundlerModule } from '../../request'
import type { BuildJob, FileResult } from './protocol'

export interface CachedResult extends Pick<FileResult, 'code' | 'map' | 'diagnostics'> {
  inputs: Inputs
}

type Results = Map<string, CachedResult>

const CHECKSUM_LENGTH = 20

const keyOf = ({ file, part, code }: BundlerModule): string =>
  `${file} ${!!part} ${fingerprintOf(code)}`

export class DiskCache {
  private readonly before: Results
  private readonly results: Results = new Map()

  constructor(
    private readonly path: string,
    private readonly buildJob: BuildJob,
    private readonly root: string,
  ) {
    this.before = this.read() ?? new Map()
  }

  /** Returns the last build's result for the same text. Its inputs may have changed since. */
  get(module: BundlerModule): CachedResult | undefined {
    return this.before.size ? this.before.get(keyOf(module)) : undefined
  }

  /** Keeps a result for the next build, unless it has diagnostics. */
  set(module: BundlerModule, result: CachedResult): void {
    if (!result.diagnostics.length) this.results.set(keyOf(module), result)
  }

  write(): void {
    const { results, before } = this
    const isSame =
      results.size === before.size && [...results].every(([key, each]) => before.get(key) === each)
    if (isSame) return
    const bytes = serialize(results)
    try {
      writeFile(this.path, Buffer.concat([this.checksumOf(bytes), bytes]))
    } catch {
      // A failed write only makes the next build slower.
    }
  }

  private read(): Results | undefined {
    try {
      const all = readFileSync(this.path)
      const bytes = all.subarray(CHECKSUM_LENGTH)
      const isIntact = this.checksumOf(bytes).equals(all.subarray(0, CHECKSUM_LENGTH))
      return isIntact ? (deserialize(bytes) as Results) : undefined
    } catch {
      return undefined
    }
  }

  /** The checksum at the start of the file. It covers the data, the settings and the packages. */
  private checksumOf(bytes: Buffer): Buffer {
    const settings = inspect(this.buildJob, {
      depth: null,
      maxArrayLength: null,
      maxStringLength: null,
    })
    // The worker's file imports its other chunks by names that contain a hash of their content.
    const ownCode = readIfThere(fileURLToPath(import.meta.url)) ?? ''
    const parts = [bytes, settings, process.version, ownCode, ...installState(this.root)]
    return hash('sha1', parts.map((part) => hash('sha1', part)).join(), 'buffer')
  }
}
