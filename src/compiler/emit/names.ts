import { camelize, pascalize } from '../../syntax/vue'
import type { ParsedFile } from '../../syntax/file'
import { isImportedThroughout } from '../../syntax/imports'
import type { PiniaStore } from '../model'
import { isIdentifierName } from '../text-tests'

const WORD = /[\p{ID_Continue}$]+/gu

const wordsOf = (text: string): string =>
  (text.match(/\p{ID_Continue}+/gu) ?? []).map(pascalize).join('')

/** Hands out names that the file doesn't use, and remembers the imports among them. */
export class Names {
  private readonly taken = new Set<string>()
  private readonly counts = new Map<string, number>()
  private readonly imports = new Map<string, Map<string, string>>()
  /** The names among those that the file imports itself. */
  private readonly reused = new Set<string>()

  constructor(
    private readonly file: ParsedFile,
    private readonly runtime: string,
    readonly hasOldParser: boolean,
    private readonly requestFor: (path: string) => string,
  ) {
    const { script, blocks } = file
    // A declared name stands somewhere without a dot before it. That keeps `bind` free beside
    // `fn.bind()`, and `model` beside 'IS v-model'.
    const code = script.text.replace(/(?<![.\d])\.\w+|\bv-model\b|\basr-[\w-]+/g, ' ')
    for (const word of code.match(WORD) ?? []) this.taken.add(word)

    // With `<script setup>`, a new name would also capture the template's own use of it.
    const markup = blocks?.template?.loc.source.replace(/\b(v|asr)-[\w-]+/gi, ' ') ?? ''
    for (const word of markup.match(WORD) ?? []) {
      if (blocks?.scriptSetup || word.includes('$')) this.taken.add(word)
    }
    for (const [, tag] of blocks?.scriptSetup ? markup.matchAll(/<(\w+-[\w-]+)/g) : []) {
      this.taken.add(pascalize(tag).replace(/^./, (letter) => letter.toLowerCase()))
    }
  }

  /** `msg$1`, then `msg$2`. No bound name can end so, and a mixin's hardly will. */
  numbered(base: string): string {
    let count = this.counts.get(base) ?? 0
    while (this.taken.has(`${base}$${++count}`));
    this.counts.set(base, count)
    return `${base}$${count}`
  }

  forTag(tag: string): string {
    return this.numbered(`bind${wordsOf(tag)}`)
  }

  /** Vue keeps members that start with `_` from the template. */
  forMember(name: string): string {
    const base = camelize(name).replace(/^_+/, '')
    return this.numbered(isIdentifierName(base) ? base : 'value')
  }

  /** Takes `name` for a parameter of generated code, unless it would hide an import from that. */
  claimLocal(name: string): boolean {
    this.taken.add(name)
    return !this.isImported(name)
  }

  /** The local name of an import from the runtime, or from `module`. */
  helper(name: string, module: string = this.runtime, like: string = name): string {
    const imported = this.imports.get(module) ?? new Map<string, string>()
    this.imports.set(module, imported)
    let local = imported.get(name)
    if (local) return local
    // Vuex and Pinia have helpers of the same names.
    local =
      /^(vuex|pinia)$/.test(module) && this.isImported(like)
        ? like.replace('map', `map${pascalize(module)}`)
        : like
    if (this.taken.has(name) && isImportedThroughout(this.file.script, name, module))
      this.reused.add((local = name))
    else {
      const base = local
      for (let count = 2; this.taken.has(local) || this.isImported(local); count++)
        local = base + count
    }
    imported.set(name, local)
    return local
  }

  /** The local name of a Pinia store's function. */
  store({ id, file, exportName }: PiniaStore): string {
    const like = exportName === 'default' ? `use${wordsOf(id)}Store` : exportName
    return this.helper(exportName!, this.requestFor(file), like)
  }

  /** For a variable that holds the store itself. */
  forStore({ id }: PiniaStore): string {
    const base = `${wordsOf(id).replace(/^./, (letter) => letter.toLowerCase())}Store`
    return this.numbered(isIdentifierName(base) && !base.startsWith('_') ? base : 'store')
  }

  private isImported(local: string): boolean {
    return [...this.imports.values()].some((names) => [...names.values()].includes(local))
  }

  get importsRuntime(): boolean {
    return this.imports.has(this.runtime)
  }

  /** By each module, what is to be imported from it, as `a` or `a as b`. */
  specifiers(rename: string): [module: string, specifiers: string[]][] {
    const modules = new Set(['vue', 'vuex', 'pinia', this.runtime, ...this.imports.keys()])
    return [...modules].flatMap((module) => {
      const specifiers = [...(this.imports.get(module) ?? [])]
        .filter(([, local]) => !this.reused.has(local))
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([name, local]) => (name === local ? name : `${name}${rename}${local}`))
      return specifiers.length ? [[module, specifiers]] : []
    })
  }
}
