import { getOrInsert } from '../../collections'
import { camelize, isGlobalInTemplates, pascalize } from '../../syntax/vue'
import type { ParsedFile } from '../../syntax/file'
import { NewImports } from '../../syntax/new-imports'
import type { EjectedTypes, Ejection } from '../context'
import type { PiniaStore } from '../model'
import { isIdentifierName, wordsIn } from '../text-tests'

const WORD = /[\p{ID_Continue}$]+/gu

const pascalWordsOf = (text: string): string => wordsIn(text).map(pascalize).join('')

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

const RESERVED_WORD =
  /^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/

function digestOf(text: string): string {
  let sum = 0
  for (let at = 0; at < text.length; at++) sum = (sum * 31 + text.charCodeAt(at)) % 36 ** 4
  return sum.toString(36).padStart(4, '0')
}

/** Hands out names that the file doesn't use, and remembers the imports among them. */
export class NameAllocator {
  private readonly taken = new Set<string>()
  /** By its base and what it stands for, each name with a mark. */
  private readonly given = new Map<string, string>()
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
      const bare = camelCaseOf(base)
      const start = bare + this.mark
      let name = digested ? start + digestOf(digested) : start
      while (this.taken.has(name)) name = start + digestOf(identity + name)
      if (this.needsNoMark(bare)) name = bare
      this.taken.add(name)
      return name
    })
  }

  /** Ejected code is the user's from then on, so a name that nothing else can mean goes without its mark. */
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

  /** `: type` in ejected TypeScript, where the type is known. */
  annotation(typeIn: (types: EjectedTypes) => string | undefined): string {
    const type = this.ejection?.types && typeIn(this.ejection.types)
    return type ? `: ${type}` : ''
  }

  /** `!` in ejected TypeScript. */
  get nonNull(): string {
    return this.ejection?.types ? '!' : ''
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
    if (this.ejection && module === this.runtime && /^(setState|writePath)$/.test(name))
      module = this.ejection.helpers
    const { script } = this.file
    // Ejected code adds no second script for what `<script setup>` imports already.
    const program = script.module ?? (this.ejection && script.setup)
    const isOwn = this.taken.has(name) && this.imports.ownName(module, name, program) === name
    const local = isOwn ? name : this.imports.add(module, name, () => this.freeName(like, module))
    this.helpers.add(local)
    if (module === this.runtime) this.runtimeHelpers.add(name)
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
    const like = exportName === 'default' ? `use${pascalWordsOf(id)}Store` : exportName
    return this.helper(exportName!, this.requestFor(file), like)
  }
}
