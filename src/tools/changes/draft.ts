// The edits of one file, with the names and the imports that they need.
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

/** Stands for a line break inside a string, so that no change of layout reaches that. */
const BREAK_IN_STRING = '\uE004'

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

export function uniqueName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted
  for (let count = 2; isTaken(name); count++) name = wanted + count
  return name
}

export class Draft extends Editor {
  readonly style: Style
  readonly imports: NewImports
  /** The code of a `<script>` that a component gains. */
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

  /** A name for `purpose` that the file doesn't have, and the same one each time. */
  name(wanted: string, purpose: string = wanted, isTaken?: (name: string) => boolean): string {
    return getOrInsert(this.claimed, purpose, () => {
      const taken = new Set(this.claimed.values())
      return uniqueName(wanted, (name) => this.has(name) || taken.has(name) || !!isTaken?.(name))
    })
  }

  /** Whether the file's code has that word other than in a string, a comment or after a dot. */
  has(word: string): boolean {
    if (!this.words) {
      const { script, blocks } = this.parsed
      const words = new Set(blocks?.template?.loc.source.match(/(?<![\w$]|[^.]\.)[\w$]+/g))
      script.path.walk((path) => {
        const { node, key } = path
        // An export from another file declares nothing.
        if (path.is('ExportNamedDeclaration') && path.node.source) return false
        if ('name' in node && typeof node.name === 'string' && key !== 'property')
          words.add(node.name)
      })
      this.words = words
    }
    return this.words.has(word)
  }

  /** The local name of an import, which the file may have already. */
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

  /** The same, for an export of one of the project's files, which may be this one. */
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

  /** What this file is to write to import `target`, in the way of its other imports. */
  requestFor(target: string): string {
    return getOrInsert(this.requests, target, () => this.findRequest(target))
  }

  /** Puts a statement before another, and before the comment above that. */
  insertBefore({ node }: Path, code: string | (() => string), gap: string = ''): void {
    const { text } = this.source
    const indent = this.source.indentAt(node.start)
    const codeOf = (): string => (typeof code === 'string' ? code : code())
    if ((text[node.start - indent.length - 1] ?? '\n') !== '\n')
      return this.insert(node.start, () => `${codeOf()}; `)
    const end = /[([`]/.test(text[node.start]) ? ';' : this.style.end
    // After `// @ts-ignore` and its like, the next line has to stay the next.
    this.insert(commentAbove(text, node.start).start, () => `${indent}${codeOf()}${end}\n${gap}`)
  }

  removeStatement(span: Span): void {
    const { text } = this.source
    this.replace(spanOfLines(text, { start: span.start, end: endOfStatement(text, span) }), '')
  }

  /** The file with all its edits and its new imports, and with its own line ends. */
  get text(): string {
    const { module, setup } = this.parsed.script
    // Making the edits' texts may ask for imports.
    this.apply()
    const { joins, statements } = this.imports.place(this.parsed.script.path.node, () => true)
    const lines = statements.map((each) => this.lineOf(each)).join('\n')
    const edited =
      (setup ?? module)
        ? this.apply([...joins, ...this.importEdits(statements)]).toString()
        : this.apply().toString() +
          (this.newScript ? `\n<script>\n${lines}\n\n${this.newScript}\n</script>\n` : '')
    const { text } = this.source
    return unmasked(
      /(?<!\r)\n/.test(text) || !text.includes('\n') ? edited : edited.replace(/\r?\n/g, '\r\n'),
    )
  }

  private findRequest(target: string): string {
    const { graph, source } = this
    const { resolver, root } = graph
    const requests = this.parsed.script.path.node.body
      .filter(isImport)
      .map((each) => each.source.value)
    const own = requests.find((request) => resolver.file(request, source.file) === target)
    if (own) return own

    const count = (pattern: RegExp): number => graph.search(pattern).length
    // The file's own imports of scripts tell first, and then the project's.
    const [neighbour] = requests.filter((each) =>
      /\.[jt]s$/.test(resolver.file(each, source.file) ?? ''),
    )
    const usual =
      count(/from ['"]\.[^'"]*\.[jt]s['"]/) > count(/from ['"]\.+(\/[\w-]+|\/\.\.)*['"]/)
    const hasExtensions = neighbour ? requests.some((each) => /^[.@~].*\.[jt]s$/.test(each)) : usual
    // TypeScript takes `.js` for `.ts` unless the project allows that ending, and a bundler only in TypeScript's files.
    const keepsTs = count(/from ['"][.@~][^'"]*\.ts['"]/) > 0 || !isTypeScript(this.parsed)
    const short = (request: string): string => {
      if (!hasExtensions) return request.replace(/(\/index)?\.[jt]sx?$/, '')
      return keepsTs ? request : request.replace(/\.ts$/, '.js')
    }
    // A new file is asked for as one beside it is.
    const probe = isFile(target)
      ? target
      : (graph.contentsOf(root).files.find((each) => dirname(each) === dirname(target)) ?? target)
    const parts = toSlashes(relative(root, probe)).split('/')
    const has = (start: RegExp): boolean => requests.some((request) => start.test(request))
    const usesAlias =
      dirname(target) === dirname(source.file)
        ? has(/^[@~]\//) && !has(/^\./)
        : has(/^[@~]\//) || !has(/^\./)
    const aliased = (usesAlias ? ['~/', '@/'] : [])
      .filter((prefix) => count(new RegExp(`from ['"]${prefix}`)))
      .flatMap((prefix) => parts.map((_, at) => prefix + parts.slice(at).join('/')))
      .findLast((request) => resolver.file(request, source.file) === probe)
    const full =
      aliased?.replace(/[^/]+$/, basename(target)) ?? requestFrom(dirname(source.file), target)
    // A file named like the folder would win over the folder's index.
    const isRight =
      probe !== target || !isFile(target) || resolver.file(short(full), source.file) === target
    if (isRight && !/^[.@~]+$/.test(short(full))) return short(full)
    return hasExtensions ? full : full.replace(/\.[jt]sx?$/, '')
  }

  private lineOf({ request, whole, named }: NewImport, keyword: string = 'import'): string {
    const { quote, braces, end } = this.style
    const specifiers = [whole, named.length && braces(named.join(', '))].filter(Boolean).join(', ')
    return `${keyword} ${specifiers && `${specifiers} from `}${quote(request)}${end}`
  }

  private importEdits(statements: NewImport[]): Edit[] {
    const { source } = this
    const { script, blocks } = this.parsed
    // What a `<script>` imports is there for the `<script setup>` too.
    const program =
      script.module?.body.some(isImport) || !script.setup ? script.module! : script.setup
    const imports = program.body.filter(isImport)
    const last =
      script.setup?.body.findLast(isImport) ?? imports.at(-1) ?? program.directives.at(-1)
    const indent = source.indentAt(last?.start ?? program.body[0]?.start ?? 0)
    const at = (offset: number, text: string): Edit => ({ start: offset, end: offset, text })
    const types = Array.from(this.typeImports, ([name, request]) => ({
      request,
      line: this.lineOf({ request, named: [name] }, 'import type'),
    }))
    // Beside a default import, the names keep that file's place in the order of loading.
    const joins: Edit[] = []
    const isJoined = ({ request, whole, named }: NewImport): boolean => {
      const own = script.path.node.body
        .filter(isImport)
        .find((each) => each.source.value === request && each.importKind !== 'type')
      const [only, other] = own?.specifiers ?? []
      const names = this.style.braces(named.join(', '))
      if (!own || whole || other || only?.type === 'ImportNamespaceSpecifier') return false
      return !!joins.push(
        only ? at(only.end, `, ${names}`) : at(own.source.start, `${names} from `),
      )
    }
    const lines = [
      ...statements
        .filter((each) => !isJoined(each))
        .map((each) => ({ ...each, line: this.lineOf(each) })),
      ...types,
    ]
    const isPackage = (request: string): boolean => /^(pinia|vue)$/.test(request)
    if (!last) {
      const text = lines
        .sort((a, b) => +isPackage(b.request) - +isPackage(a.request))
        .map(({ line }) => indent + line)
        .join('\n')
      const { start } = (program === script.setup ? script.setupRange : script.moduleRange)!
      const [banner] =
        /^(#!.*\n|\s*\/\*\s*(eslint|global|!|\*\s*(@?[cC]opyright|SPDX|@license))[^]*?\*\/\s*\n|\s*\/\/ *@(ts-nocheck|flow).*\n)?/.exec(
          blocks ? '' : source.text,
        )!
      return text ? [at(start + banner.length, blocks ? `\n${text}\n` : `${text}\n\n`)] : []
    }
    const end = endOfStatement(source.text, last)
    const [comment] = /^([ \t]*\/\/.*?(?=\r?\n))?/.exec(source.text.slice(end))!
    // A package's import has no effect on the order of the project's files.
    const first = imports.find((each) => each.source.value === 'vuex') ?? imports[0]
    const added = lines.map(({ request, line }) =>
      first && isPackage(request)
        ? at(first.start, `${line}\n${indent}`)
        : at(end + comment.length, `\n${indent}${line}`),
    )
    return [...joins, ...added]
  }
}
