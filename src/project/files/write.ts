// Writes the user's files safely.
import * as fs from 'node:fs'
import { dirname, resolve } from 'node:path'
import type WriteFileAtomic from 'write-file-atomic'
import { lazy } from '../../lazy'

const writeFileAtomic = lazy<typeof WriteFileAtomic>('write-file-atomic')

/** Resolves a symbolic link, even if its target doesn't exist yet. */
function linkTargetOf(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync(path)
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? resolve(dirname(path), fs.readlinkSync(path)) : path
}

/**
 * Writes a file atomically: after a crash it has either its old content or the new. The file's mode
 * and symbolic links to it are preserved.
 */
export function writeFile(path: string, content: string | Buffer): void {
  fs.mkdirSync(dirname(path), { recursive: true })
  // The atomic rename would replace even a read-only file, so check the permission first.
  if (fs.existsSync(path)) fs.accessSync(path, fs.constants.W_OK)
  writeFileAtomic().sync(linkTargetOf(path), '', {
    // The library doesn't notice a partial write on a full disk, so the content is written here.
    tmpfileCreated: (temporary) => fs.writeFileSync(temporary, content),
  })
}
