import { getOrInsert } from '../../collections'
import { pascalize } from '../../syntax/vue'
import type { ParsedFile } from '../../syntax/file'
import { NewImports } from '../../syntax/new-imports'
import type { PiniaStore } from '../model'
import { isIdentifierName, wordsIn } from '../text-tests'

const WORD = /[\p{ID_Continue}$]+/gu

const wordsOf = (text: string): string => wordsIn(text).map(pascalize).join('')

/** Vue keeps members that start with `_` or `$` from the template, so the name starts with a letter. */
function camelCaseOf(text: string): string {
  const words = wordsIn(text.replaceAll('_', ' ')).map((word) =>
    word === word.toUpperCase() ? word.toLowerCase() : word,
  )
  const name = words
    .map(pascalize)
    .join('')
    .replace(/^./u, (letter) => letter.toLowerCase())
  return isIdentifierName(name) ? name : `value${name}`
}

function digestOf(text: string): string {
  let sum = 0
  for (let at = 0; at < text.length; at++) sum = (sum * 31 + text.charCodeAt(at)) % 36 ** 4
  return sum.toString(36).padStart(4, '0')
}

/** Hands out names that the file doesn't use, and remembers the imports among them. */
export class Names {
  private readonly taken = new Set<string>()
  /** By its base and what it stands for, each name with a mark. */
  private readonly given = new Map<string, string>()
  private readonly mark: string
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
    // A mixin from another file may end its own names in `$`, as those of observables do.
    this.mark = /\b(mixins|extends)\s*:/.test(script.text) ? '$asr' : '$'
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

  /**
   * A name made of the words of `base` and a mark, such as `userName$`, and the same one for the same
   * `identity`. Where another has it already, it ends in a digest of that, and never in a number,
   * so that no name changes because of what stands before it. With `digested`, it always ends in one.
   */
  marked(base: string, identity: string, digested?: string): string {
    return getOrInsert(this.given, `${base} ${identity}`, () => {
      const start = camelCaseOf(base) + this.mark
      let name = digested ? start + digestOf(digested) : start
      while (this.taken.has(name)) name = start + digestOf(identity + name)
      this.taken.add(name)
      return name
    })
  }

  /** Keeps a name that is chosen elsewhere from being handed out. */
  reserve(name: string): void {
    this.taken.add(name)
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
}
