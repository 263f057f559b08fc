import { camelize, pascalize } from '../../syntax/vue'
import type { ParsedFile } from '../../syntax/file'
import { NewImports } from '../../syntax/new-imports'
import type { PiniaStore } from '../model'
import { isIdentifierName, wordsIn } from '../text-tests'

const WORD = /[\p{ID_Continue}$]+/gu

const wordsOf = (text: string): string => wordsIn(text).map(pascalize).join('')

/** Hands out names that the file doesn't use, and remembers the imports among them. */
export class Names {
  private readonly taken = new Set<string>()
  private readonly counts = new Map<string, number>()
  /** The local names of the imports that generated code uses, the file's own included. */
  private readonly helpers = new Set<string>()
  readonly imports: NewImports
  importsRuntime = false

  constructor(
    private readonly file: ParsedFile,
    readonly runtime: string,
    readonly hasOldParser: boolean,
    private readonly requestFor: (path: string) => string,
  ) {
    const { script, blocks } = file
    this.imports = new NewImports(file)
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

  /** Vue keeps members that start with `_` or `$` from the template. */
  forMember(name: string): string {
    const base = camelize(name).replace(/^[_$]+/, '')
    return this.numbered(isIdentifierName(base) ? base : 'value')
  }

  /** Takes `name` for a parameter of generated code, unless it would hide an import from that. */
  claimLocal(name: string): boolean {
    this.taken.add(name)
    return !this.helpers.has(name)
  }

  /** The local name of an import from the runtime, or from `module`. */
  helper(name: string, module: string = this.runtime, like: string = name): string {
    const isOwn =
      this.taken.has(name) && this.imports.ownName(module, name, this.file.script.module) === name
    const local = isOwn ? name : this.imports.add(module, name, () => this.freeName(like, module))
    this.helpers.add(local)
    this.importsRuntime ||= module === this.runtime
    return local
  }

  private freeName(like: string, module: string): string {
    // Vuex and Pinia have helpers of the same names.
    const isShared = /^(vuex|pinia)$/.test(module) && this.helpers.has(like)
    const base = isShared ? like.replace('map', `map${pascalize(module)}`) : like
    let name = base
    for (let count = 2; this.taken.has(name) || this.helpers.has(name); count++) name = base + count
    return name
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
}
