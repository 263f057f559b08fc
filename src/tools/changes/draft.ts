// Collects the edits of one file, together with the new names and imports that they need.
import { basename, dirname, relative } from 'node:path'
import { getOrInsert } from '../../collections'
import { Source } from '../../diagnostics/source'
import type { Span } from '../../diagnostics/source'
import { isFile, requestFrom, toSlashes } from '../../project/files'
import type { ModuleGraph } from '../../project/files/graph'
import { Editor } from '../../syntax/editor'
import type { Edit } from '../../syntax/editor'
import { isTypeScript } from '../../syntax/file'
import type { ParsedFile } from '../../syntax/file'
import { NewImports } from '../../syntax/new-imports'
import type { NewImport } from '../../syntax/new-imports'
import type { Path } from '../../syntax/path'
import { isImport } from '../../syntax/script'
import { commentAbove } from '../../syntax/text'
import { endOfStatement, spanOfLines, styleOf } from './style'
import type { Style } from './style'

/**
 * A private-use character that replaces each line break inside a string while a file is edited.
 * Re-indenting code and converting line ends then can't change the string's value.
 */
const BREAK_IN_STRING = '\uE004'

/** Returns the file's text with the line breaks in its strings masked. `unmasked` restores them. */
export function withStringsMasked({ source, script }: ParsedFile): string {
  const characters = source.text.split('')
  script.path.walk(({ node }) => {
    if (!/^(StringLiteral|TemplateElement|JSXText)$/.test(node.type)) return
    for (let at = node.start; at < node.end; at++)
      if (characters[at] === '\n') characters[at] = BREAK_IN_STRING
  })
  return characters.join('')
}

export const unmasked = (text: string): string => text.replaceAll(BREAK_IN_STRING, '\n')

/** Returns `wanted`, or the first of `wanted2`, `wanted3` and so on that isn't taken. */
export function uniqueName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted
  for (let count = 2; isTaken(name); count++) name = wanted + count
  return name
}

/** Matches a shebang, a licence comment or a pragma such as `// @ts-nocheck`, which stay on top. */
const FILE_BANNER =
  /^(#!.*\n|\s*\/\*\s*(eslint|global|!|\*\s*(@?[cC]opyright|SPDX|@license))[^]*?\*\/\s*\n|\s*\/\/ *@(ts-nocheck|flow).*\n)?/

interface ImportLine {
  request: string
  line: string
}

const isVueOrPinia = (request: string): boolean => request === 'vue' || request === 'pinia'

const insertionAt = (offset: number, text: string): Edit => ({ start: offset, end: offset, text })

export class Draft extends Editor {
  readonly style: Style
  readonly imports: NewImports
  /** The code of a `<script>` block to add, for a component that has no script yet. */
  newScript: string | undefined
  private readonly typeImports = new Map<string, string>()
  private readonly claimed = new Map<string, string>()
  private readonly requests = new Map<string, string>()
  private words: Set<string> | undefined

  constructor(
    readonly parsed: ParsedFile,
    private readonly graph: ModuleGraph,
  ) {
    const style = styleOf(parsed)
    super(new Source(parsed.source.file, withStringsMasked(parsed)), style)
    this.style = style
    this.imports = new NewImports(parsed)
  }

  /**
   * Returns a name like `wanted` that the file doesn't use yet. Every call with the same `purpose`
   * returns the same name.
   */
  name(wanted: string, purpose: string = wanted, isTaken?: (name: string) => boolean): string {
    return getOrInsert(this.claimed, purpose, () => {
      const taken = new Set(this.claimed.values())
      return uniqueName(wanted, (name) => this.has(name) || taken.has(name) || !!isTaken?.(name))
    })
  }

  /** Whether the file's code or template uses `word` as an identifier, other than after a dot. */
  has(word: string): boolean {
    if (!this.words) {
      const { script, blocks } = this.parsed
      // Matches each word that doesn't follow a single dot: `a` and `c` in `[a.b, ...c]`.
      const words = new Set(blocks?.template?.loc.source.match(/(?<![\w$]|[^.]\.)[\w$]+/g))
      script.path.walk((path) => {
        const { node, key } = path
        // A re-export such as `export { a } from './b'` declares no name in this file.
        if (path.is('ExportNamedDeclaration') && path.node.source) return false
        if ('name' in node && typeof node.name === 'string' && key !== 'property')
          words.add(node.name)
      })
      this.words = words
    }
    return this.words.has(word)
  }

  /** Returns the local name of the export `name` of `request`, and adds the import if needed. */
  imported(request: string, name: string, wanted: string = name): string {
    const purpose = `${request} ${name}`
    return getOrInsert(
      this.claimed,
      purpose,
      () =>
        this.imports.ownName(request, name, this.parsed.script.path.node) ??
        this.imports.add(request, name, () => this.name(wanted, purpose)),
    )
  }

  /** Like `imported`, but takes a project file's path. Adds no import if that is this file. */
  importedFrom(target: string, name: string, wanted: string = name): string {
    return target === this.source.file
      ? wanted
      : this.imported(this.requestFor(target), name, wanted)
  }

  importedType(target: string, name: string): string {
    if (target === this.source.file) return name
    const local = this.name(name, `type ${name}`)
    this.typeImports.set(local === name ? name : `${name} as ${local}`, this.requestFor(target))
    return local
  }

  /** Returns the import specifier for the file `target`, in the style of the existing imports. */
  requestFor(target: string): string {
    return getOrInsert(this.requests, target, () => this.findRequest(target))
  }

  /** Inserts a statement above the given statement and its leading comment. */
  insertBefore({ node }: Path, code: string | (() => string), gap: string = ''): void {
    const { text } = this.source
    const indent = this.source.indentAt(node.start)
    const codeOf = (): string => (typeof code === 'string' ? code : code())
    if ((text[node.start - indent.length - 1] ?? '\n') !== '\n')
      return this.insert(node.start, () => `${codeOf()}; `)
    // Without a semicolon, a next line that starts with a bracket would continue the new one.
    const end = /[([`]/.test(text[node.start]) ? ';' : this.style.end
    // Inserting below the comment would separate a `// @ts-ignore` from the line that it is for.
    this.insert(commentAbove(text, node.start).start, () => `${indent}${codeOf()}${end}\n${gap}`)
  }

  removeStatement(span: Span): void {
    const { text } = this.source
    this.replace(spanOfLines(text, { start: span.start, end: endOfStatement(text, span) }), '')
  }

  /** The file's new text, with all edits and new imports, and with its original line ends. */
  get text(): string {
    const { module, setup } = this.parsed.script
    // The result is discarded. Lazy edits have to run once first, because they may add imports.
    this.apply()
    const { joins, statements } = this.imports.place(this.parsed.script.path.node, () => true)
    const lines = statements.map((each) => this.lineOf(each)).join('\n')
    const edited =
      (setup ?? module)
        ? this.apply([...joins, ...this.importEdits(statements)]).toString()
        : this.apply().toString() +
          (this.newScript ? `\n<script>\n${lines}\n\n${this.newScript}\n</script>\n` : '')
    const { text } = this.source
    const hasOnlyCrlf = text.includes('\n') && !/(?<!\r)\n/.test(text)
    return unmasked(hasOnlyCrlf ? edited.replace(/\r?\n/g, '\r\n') : edited)
  }

  private findRequest(target: string): string {
    const { graph, source } = this
    const { resolver, root } = graph
    const requests = this.parsed.script.path.node.body
      .filter(isImport)
      .map((each) => each.source.value)
    const existing = requests.find((request) => resolver.file(request, source.file) === target)
    if (existing) return existing

    // A file that isn't written yet can't be resolved, so an alias is tried on a sibling file.
    const probe = isFile(target)
      ? target
      : (graph.contentsOf(root).files.find((each) => dirname(each) === dirname(target)) ?? target)
    const aliased = this.prefersAlias(requests, target) ? this.aliasedRequestFor(probe) : undefined
    const full =
      aliased?.replace(/[^/]+$/, basename(target)) ?? requestFrom(dirname(source.file), target)
    const hasExtensions = this.writesExtensions(requests)
    const short = hasExtensions
      ? this.withUsualExtension(full)
      : full.replace(/(\/index)?\.[jt]sx?$/, '')
    // `./store` resolves to `store.js` if that exists, and then can't mean `store/index.js`.
    const isRight = !isFile(target) || resolver.file(short, source.file) === target
    const isOnlyPrefix = /^[.@~]+$/.test(short)
    if (isRight && !isOnlyPrefix) return short
    return hasExtensions ? full : full.replace(/\.[jt]sx?$/, '')
  }

  /** Whether imports name their extension, going by this file's or else by the project's. */
  private writesExtensions(requests: string[]): boolean {
    const { graph, source } = this
    const importsScripts = requests.some((each) =>
      /\.[jt]s$/.test(graph.resolver.file(each, source.file) ?? ''),
    )
    if (importsScripts) return requests.some((each) => /^[.@~].*\.[jt]s$/.test(each))
    // These match `from './a.js'` and `from './a'`.
    const withExtension = graph.search(/from ['"]\.[^'"]*\.[jt]s['"]/)
    const withoutExtension = graph.search(/from ['"]\.+(\/[\w-]+|\/\.\.)*['"]/)
    return withExtension.length > withoutExtension.length
  }

  /**
   * TypeScript wants `./a.js` for the file `a.ts`, unless the project allows `.ts` in imports.
   * Bundlers accept that only in TypeScript files, so a JavaScript file keeps `.ts`.
   */
  private withUsualExtension(request: string): string {
    const keepsTs =
      this.graph.search(/from ['"][.@~][^'"]*\.ts['"]/).length > 0 || !isTypeScript(this.parsed)
    return keepsTs ? request : request.replace(/\.ts$/, '.js')
  }

  /** Whether `@/…` or `~/…` fits the file's imports better than a relative path does. */
  private prefersAlias(requests: string[], target: string): boolean {
    const hasAliased = requests.some((request) => /^[@~]\//.test(request))
    const hasRelative = requests.some((request) => request.startsWith('.'))
    return dirname(target) === dirname(this.source.file)
      ? hasAliased && !hasRelative
      : hasAliased || !hasRelative
  }

  /** Returns a specifier that resolves to `file` through an alias that the project uses. */
  private aliasedRequestFor(file: string): string | undefined {
    const { graph, source } = this
    const parts = toSlashes(relative(graph.root, file)).split('/')
    return ['~/', '@/']
      .filter((prefix) => graph.search(new RegExp(`from ['"]${prefix}`)).length)
      .flatMap((prefix) => parts.map((_, at) => prefix + parts.slice(at).join('/')))
      .findLast((request) => graph.resolver.file(request, source.file) === file)
  }

  private lineOf({ request, whole, named }: NewImport, keyword: string = 'import'): string {
    const { quote, braces, end } = this.style
    const specifiers = [whole, named.length && braces(named.join(', '))].filter(Boolean).join(', ')
    return `${keyword} ${specifiers && `${specifiers} from `}${quote(request)}${end}`
  }

  private importEdits(statements: NewImport[]): Edit[] {
    const { source } = this
    const { script } = this.parsed
    // An import in `<script>` is visible in `<script setup>` too.
    const program =
      script.module?.body.some(isImport) || !script.setup ? script.module! : script.setup
    const imports = program.body.filter(isImport)
    const last =
      script.setup?.body.findLast(isImport) ?? imports.at(-1) ?? program.directives.at(-1)
    const indent = source.indentAt(last?.start ?? program.body[0]?.start ?? 0)

    const joins: Edit[] = []
    const lines: ImportLine[] = []
    for (const statement of statements) {
      const join = this.joinToExistingImport(statement)
      if (join) joins.push(join)
      else lines.push({ request: statement.request, line: this.lineOf(statement) })
    }
    for (const [name, request] of this.typeImports)
      lines.push({ request, line: this.lineOf({ request, named: [name] }, 'import type') })

    if (!last) {
      const { start } = (program === script.setup ? script.setupRange : script.moduleRange)!
      return this.firstImportEdits(lines, start, indent)
    }
    const end = endOfStatement(source.text, last)
    const [trailingComment] = /^([ \t]*\/\/.*?(?=\r?\n))?/.exec(source.text.slice(end))!
    // Project files are imported last, to keep the load order. Vue and Pinia can't affect it.
    const first = imports.find((each) => each.source.value === 'vuex') ?? imports[0]
    const added = lines.map(({ request, line }) =>
      first && isVueOrPinia(request)
        ? insertionAt(first.start, `${line}\n${indent}`)
        : insertionAt(end + trailingComment.length, `\n${indent}${line}`),
    )
    return [...joins, ...added]
  }

  /**
   * Adds the names to an existing `import a from './a'` or `import './a'`, so that the imported
   * file keeps its place in the load order. Returns undefined if there is no such import.
   */
  private joinToExistingImport({ request, whole, named }: NewImport): Edit | undefined {
    const existing = this.parsed.script.path.node.body
      .filter(isImport)
      .find((each) => each.source.value === request && each.importKind !== 'type')
    const [only, other] = existing?.specifiers ?? []
    if (!existing || whole || other || only?.type === 'ImportNamespaceSpecifier') return undefined
    const names = this.style.braces(named.join(', '))
    return only
      ? insertionAt(only.end, `, ${names}`)
      : insertionAt(existing.source.start, `${names} from `)
  }

  /** Adds imports to a script that has none. `start` is the offset at which the script begins. */
  private firstImportEdits(lines: ImportLine[], start: number, indent: string): Edit[] {
    const text = lines
      .toSorted((a, b) => +isVueOrPinia(b.request) - +isVueOrPinia(a.request))
      .map(({ line }) => indent + line)
      .join('\n')
    if (!text) return []
    if (this.parsed.blocks) return [insertionAt(start, `\n${text}\n`)]
    const [banner] = FILE_BANNER.exec(this.source.text)!
    return [insertionAt(start + banner.length, `${text}\n\n`)]
  }
}
