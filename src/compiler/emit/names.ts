import { getOrInsert } from '../../collections'
import type { ParsedFile } from '../../syntax/file'
import { NewImports } from '../../syntax/new-imports'
import { camelize, isGlobalInTemplates, pascalize } from '../../syntax/vue'
import type { EjectedTypes, Ejection } from '../context'
import type { PiniaStore } from '../model'
import { isIdentifierName, wordsIn } from '../text-tests'

const WORD = /[\p{ID_Continue}$]+/gu

const pascalWordsOf = (text: string): string => wordsIn(text).map(pascalize).join('')

/**
 * Converts text to a camel-case name. The name starts with a letter, because Vue hides members that
 * start with `_` or `$` from the template.
 */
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

const RESERVED_WORD =
  /^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/

/** Returns a hash of four letters and digits. */
function digestOf(text: string): string {
  let sum = 0
  for (let at = 0; at < text.length; at++) sum = (sum * 31 + text.charCodeAt(at)) % 36 ** 4
  return sum.toString(36).padStart(4, '0')
}

/**
 * Allocates names for generated code that don't clash with the file's own, and records the imports
 * that the code needs.
 */
export class NameAllocator {
  private readonly taken = new Set<string>()
  /** The names that `marked` has returned, by their base and identity. */
  private readonly given = new Map<string, string>()
  /** The suffix that keeps generated names apart from the user's: "$" or "$asr". */
  private readonly mark: string
  /** The local names of the imports that generated code uses, the file's own included. */
  private readonly helpers = new Set<string>()
  readonly imports: NewImports
  readonly runtimeHelpers = new Set<string>()

  constructor(
    private readonly file: ParsedFile,
    readonly runtime: string,
    readonly hasOldParser: boolean,
    private readonly requestFor: (path: string) => string,
    readonly ejection?: Ejection,
  ) {
    const { script, blocks } = file
    this.imports = new NewImports(file)
    // A mixin from another file may have names that end in `$`, as observables often do.
    this.mark = /\b(mixins|extends)\s*:/.test(script.text) ? '$asr' : '$'
    // Every word of the script counts as taken, except property names after a dot and the names of
    // directives and binders. So `fn.bind()` leaves `bind` free, and 'IS v-model' leaves `model`.
    const code = script.text.replace(/(?<![.\d])\.\w+|\bv-model\b|\basr-[\w-]+/g, ' ')
    for (const word of code.match(WORD) ?? []) this.taken.add(word)

    // With `<script setup>`, a new variable would also capture the template's uses of that name.
    const markup = blocks?.template?.loc.source.replace(/\b(v|asr)-[\w-]+/gi, ' ') ?? ''
    for (const word of markup.match(WORD) ?? []) {
      if (blocks?.scriptSetup || word.includes('$')) this.taken.add(word)
    }
    for (const [, tag] of blocks?.scriptSetup ? markup.matchAll(/<(\w+-[\w-]+)/g) : []) {
      this.taken.add(pascalize(tag).replace(/^./, (letter) => letter.toLowerCase()))
    }
  }

  /**
   * Returns a name made of the words of `base` and the mark, such as `userName$`. The same `base`
   * and `identity` always return the same name. If the name is taken, a hash of `identity` is
   * appended. A counter would make names change whenever an earlier binder is edited. With
   * `digested`, a hash of that text is always appended.
   */
  marked(base: string, identity: string, digested?: string): string {
    return getOrInsert(this.given, `${base} ${identity}`, () => {
      const bare = camelCaseOf(base)
      const start = bare + this.mark
      let name = digested ? start + digestOf(digested) : start
      while (this.taken.has(name)) name = start + digestOf(identity + name)
      if (this.needsNoMark(bare)) name = bare
      this.taken.add(name)
      return name
    })
  }

  /**
   * Whether `name` can be used without the mark. That is so only in ejected code, which the user
   * will maintain, and only if nothing else could have that name.
   */
  private needsNoMark(name: string): boolean {
    const { ejection, file } = this
    if (!ejection || this.mark !== '$' || this.helpers.has(name)) return false
    if ([...this.given.values()].includes(name)) return false
    const { outerNames } = ejection
    const isOuter = outerNames === 'any' ? !file.blocks?.scriptSetup : outerNames.includes(name)
    const words = file.source.text
      .replace(/\sasr-bind[\w-]*="[^"]*"|\bfrom ['"].*?['"]/g, '')
      .match(/[\p{ID_Continue}$-]+/gu)
    const isUsed = words?.some((word) => [camelize(word), ...word.split('-')].includes(name))
    return !isOuter && !isUsed && !RESERVED_WORD.test(name) && !isGlobalInTemplates(name)
  }

  /**
   * Returns `: type` for ejected TypeScript if the type is known, and otherwise an empty string.
   */
  annotation(typeIn: (types: EjectedTypes) => string | undefined): string {
    const type = this.ejection?.types && typeIn(this.ejection.types)
    return type ? `: ${type}` : ''
  }

  /** The non-null assertion `!` for ejected TypeScript, and otherwise an empty string. */
  get nonNull(): string {
    return this.ejection?.types ? '!' : ''
  }

  /** Marks a name that was chosen elsewhere as taken. */
  reserve(name: string): void {
    this.taken.add(name)
  }

  /**
   * Marks `name` as taken by a generated parameter. Returns false if the parameter would shadow an
   * import that generated code uses.
   */
  claimLocal(name: string): boolean {
    this.taken.add(name)
    return !this.helpers.has(name)
  }

  /**
   * Imports `name` from `module`, by default the runtime, and returns its local name. `like` is the
   * preferred local name.
   */
  helper(name: string, module: string = this.runtime, like: string = name): string {
    if (this.ejection && module === this.runtime && /^(setState|writePath)$/.test(name))
      module = this.ejection.helpers
    const { script } = this.file
    // Ejected code reuses the imports of `<script setup>`, to avoid adding a second script.
    const program = script.module ?? (this.ejection && script.setup)
    const isOwn = this.taken.has(name) && this.imports.ownName(module, name, program) === name
    const local = isOwn ? name : this.imports.add(module, name, () => this.freeName(like, module))
    this.helpers.add(local)
    if (module === this.runtime) this.runtimeHelpers.add(name)
    return local
  }

  private freeName(like: string, module: string): string {
    // Both Vuex and Pinia export `mapState` and the like, so the second one becomes `mapPiniaState`
    // or `mapVuexState`.
    const isShared = /^(vuex|pinia)$/.test(module) && this.helpers.has(like)
    const base = isShared ? like.replace('map', `map${pascalize(module)}`) : like
    let name = base
    for (let count = 2; this.taken.has(name) || this.helpers.has(name); count++) name = base + count
    return name
  }

  /** Imports a Pinia store's `useStore` function, and returns its local name. */
  store({ id, file, exportName }: PiniaStore): string {
    const like = exportName === 'default' ? `use${pascalWordsOf(id)}Store` : exportName
    return this.helper(exportName!, this.requestFor(file), like)
  }
}
