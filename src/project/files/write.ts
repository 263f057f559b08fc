// The one way in which this package writes a file.
import * as fs from 'node:fs'
import { dirname, resolve } from 'node:path'
import type WriteFileAtomic from 'write-file-atomic'
import { lazy } from '../../lazy'

const writeFileAtomic = lazy<typeof WriteFileAtomic>('write-file-atomic')

/** Where a link leads, also if nothing is there yet. */
function linkTargetOf(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync(path)
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? resolve(dirname(path), fs.readlinkSync(path)) : path
}

/** Whatever stops this, the file has all of its old content or all of the new. Its mode and links to it stay. */
export function writeFile(path: string, content: string | Buffer): void {
  fs.mkdirSync(dirname(path), { recursive: true })
  // Renaming would replace a read-only file too.
  if (fs.existsSync(path)) fs.accessSync(path, fs.constants.W_OK)
  writeFileAtomic().sync(linkTargetOf(path), '', {
    // The library's own write takes a part of the content for all of it when the disk fills up.
    tmpfileCreated: (temporary) => fs.writeFileSync(temporary, content),
  })
}
