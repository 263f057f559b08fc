// The one file that ejected models import, in the place of the runtime.
import { readFileSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { isFolder, readIfThere, requestFrom } from '../../project/files'
import type { Project } from '../../project/project'
import { isInTypeScript } from './types'

const SET_FUNCTION = /^function set\([^]*?^}/m
const ON_VUE_2 = `const { set } = Vue`

export class HelperFile {
  /** Empty unless a file has come to import it, and it isn't there yet. */
  readonly files = new Map<string, string>()
  private readonly path: string

  constructor(private readonly project: Project) {
    const { root } = project
    // Not beside the store, where Nuxt or a glob would take it for a module.
    const folder = isFolder(join(root, 'src')) ? join(root, 'src') : root
    const extension = isInTypeScript(project) ? '.ts' : '.js'
    const isUsable = (path: string): boolean => readIfThere(path)?.includes('asr/set') ?? true
    let stem = 'set-state'
    while (!isUsable(join(folder, stem + extension))) stem = `asr-${stem}`
    this.path = join(folder, stem + extension)
  }

  /** TypeScript refuses its own extension. */
  requestFrom(importer: string): string {
    return requestFrom(dirname(importer), this.path).replace(/\.ts$/, '')
  }

  noticeUseIn(code: string, importer: string): void {
    const isNeeded =
      code.includes(this.requestFrom(importer)) && readIfThere(this.path) === undefined
    if (isNeeded) this.files.set(this.path, this.text)
  }

  private get text(): string {
    // The build puts every chunk in one folder, beside this one.
    const text = readFileSync(
      new URL(`./eject/set-state${extname(this.path)}`, import.meta.url),
      'utf8',
    )
    // Vue 2 doesn't notice a new key that is assigned.
    return this.project.version === 3
      ? text
      : text.replace('\n', "\nimport Vue from 'vue'\n").replace(SET_FUNCTION, ON_VUE_2)
  }
}
