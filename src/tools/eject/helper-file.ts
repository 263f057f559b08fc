// Creates `set-state.js` or `.ts` in the user's project. Ejected models import it instead of the
// package's runtime.
import { readFileSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { isFolder, readIfThere, requestFrom } from '../../project/files'
import type { Project } from '../../project/project'
import { isInTypeScript } from './types'

/** Matches the template's whole `function set(…) {…}`, which `Vue.set` replaces on Vue 2. */
const SET_FUNCTION = /^function set\([^]*?^}/m
const ON_VUE_2 = `const { set } = Vue`

export class HelperFile {
  /** The helper file's text by its path. Empty unless ejected code imports it and it is new. */
  readonly files = new Map<string, string>()
  private readonly path: string

  constructor(private readonly project: Project) {
    const { root } = project
    // The store's folder won't do, as Nuxt or a glob would load the file as a Vuex module.
    const folder = isFolder(join(root, 'src')) ? join(root, 'src') : root
    const extension = isInTypeScript(project) ? '.ts' : '.js'
    const isUsable = (path: string): boolean => readIfThere(path)?.includes('asr/set') ?? true
    let stem = 'set-state'
    while (!isUsable(join(folder, stem + extension))) stem = `asr-${stem}`
    this.path = join(folder, stem + extension)
  }

  /** Returns the specifier that imports the helper file. TypeScript refuses a `.ts` extension. */
  requestFrom(importer: string): string {
    return requestFrom(dirname(importer), this.path).replace(/\.ts$/, '')
  }

  noticeUseIn(code: string, importer: string): void {
    const isNeeded =
      code.includes(this.requestFrom(importer)) && readIfThere(this.path) === undefined
    if (isNeeded) this.files.set(this.path, this.text)
  }

  private get text(): string {
    // The package's build puts all chunks in one folder, and the templates in `eject` below it.
    const text = readFileSync(
      new URL(`./eject/set-state${extname(this.path)}`, import.meta.url),
      'utf8',
    )
    // On Vue 2, assigning a new key isn't reactive, so the helper has to use `Vue.set`.
    return this.project.version === 3
      ? text
      : text.replace('\n', "\nimport Vue from 'vue'\n").replace(SET_FUNCTION, ON_VUE_2)
  }
}
