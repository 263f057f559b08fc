// The edits of one file. They may lie inside one another, as a call's does inside its function's.
import type { Span } from '../diagnostics/source'
import { isImport } from '../syntax/script'
import { roleOf } from '../syntax/variables'
import type { AppFile } from './app'
import { Obstacle } from './reasons'
import { styleOf } from './style'
import type { Style } from './style'

/** A function is asked for its text only at the end, when the edits inside it are there. */
export type Text = string | (() => string)

/** Stands where a statement was, until its line is taken out with it. */
export const REMOVED = '\uE004'

const OVERLAP = 'Two rewrites meet here, which is a fault of vuex-asr. Please report it.'

interface Edit {
  start: number
  end: number
  text: Text
  /** Whether its text is made from what it replaces, and so holds the edits of that. */
  isWrapper?: boolean
}

export class Draft {
  readonly style: Style
  /** The code of a `<script>` that a component gains. */
  newScript: string | undefined
  private readonly edits: Edit[] = []
  /** By each request, the local name of each of its exports. */
  private readonly imports = new Map<string, Map<string, string>>()
  private readonly claimed = new Map<string, string>()
  /** The wrappers whose text is being made. */
  private readonly open = new Set<Edit>()
  private words: Set<string> | undefined

  constructor(readonly file: AppFile) {
    this.style = styleOf(file)
  }

  get isChanged(): boolean {
    return this.edits.length > 0
  }

  replace({ start, end }: Span, text: Text): void {
    this.edits.push({ start: start!, end: end!, text })
  }

  /** Replaces `span` with text that `render` makes from it. */
  wrap({ start, end }: Span, text: () => string): void {
    const edit: Edit = {
      start: start!,
      end: end!,
      isWrapper: true,
      text: () => {
        this.open.add(edit)
        const result = text()
        this.open.delete(edit)
        return result
      },
    }
    this.edits.push(edit)
  }

  insert(at: number, text: Text): void {
    this.replace({ start: at, end: at }, text)
  }

  /** Whether an edit replaces all of `span`. */
  covers({ start, end }: Span): boolean {
    return this.edits.some((edit) => !edit.isWrapper && edit.start <= start! && end! <= edit.end)
  }

  /** The text of `span` with the edits that are inside it, and with `extra`. */
  render({ start, end }: Span, extra: (Span & { text: Text })[] = []): string {
    const isWhole = start === 0 && end === this.file.source.text.length && !this.open.size
    // What is inserted at an edge belongs to the text around.
    const isAtEdge = (edit: Edit): boolean =>
      edit.start === edit.end && (edit.start === start || edit.end === end)
    const isInside = (edit: Edit): boolean =>
      edit.start >= start! &&
      edit.end <= end! &&
      !this.open.has(edit) &&
      (isWhole || !isAtEdge(edit))
    // Of two wrappers of one span, the later is the outer.
    const inside = this.edits.filter(isInside)
    const wrappers = inside.filter(({ isWrapper }) => isWrapper).reverse()
    const edits = [
      ...(extra as Edit[]),
      ...wrappers,
      ...inside.filter(({ isWrapper }) => !isWrapper),
    ].sort(
      // An insertion comes before what is replaced from its place, and a larger edit before one inside it.
      (a, b) =>
        a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start) || b.end - a.end,
    )
    const { text } = this.file.source
    let [result, at] = ['', start!]
    for (const edit of edits) {
      if (edit.start < at) {
        if (edit.end <= at) continue
        // Two items of a list may both claim the comma between them.
        if (edit.text !== '') throw new Obstacle({ source: this.file.source, span: edit }, OVERLAP)
        at = edit.end
        continue
      }
      result +=
        text.slice(at, edit.start) + (typeof edit.text === 'string' ? edit.text : edit.text())
      at = edit.end
    }
    return result + text.slice(at, end!)
  }

  /** A name for `purpose` that the file doesn't have, and the same one each time. */
  name(wanted: string, purpose: string = wanted, isTaken?: (name: string) => boolean): string {
    if (!this.claimed.has(purpose)) {
      const taken = (name: string): boolean =>
        this.has(name) || [...this.claimed.values()].includes(name) || !!isTaken?.(name)
      let name = wanted
      for (let count = 2; taken(name); count++) name = wanted + count
      this.claimed.set(purpose, name)
    }
    return this.claimed.get(purpose)!
  }

  /** Whether the file's code has that word other than in a string, a comment or after a dot. */
  has(word: string): boolean {
    if (!this.words) {
      const { script, blocks } = this.file.parsed
      const code = script.text.replace(
        /\/\/.*|\/\*[^]*?\*\/|'(\\.|[^'\\\n])*'|"(\\.|[^"\\\n])*"/g,
        ' ',
      )
      const words = new Set(
        `${code} ${blocks?.template?.loc.source ?? ''}`.match(/(?<![\w$]|[^.]\.)[\w$]+/g),
      )
      // A regular expression's quotes may have hidden a variable.
      script.path.walk(
        ({ node, key }) =>
          void (node.type === 'Identifier' && key !== 'property' && words.add(node.name)),
      )
      this.words = words
    }
    return this.words.has(word)
  }

  /** The local name of an import, which the file may have already. */
  imported(request: string, name: string, wanted: string = name): string {
    for (const { source, specifiers, importKind } of this.file.parsed.script.path.node.body.filter(
      isImport,
    )) {
      const own = specifiers.find((each) =>
        each.type === 'ImportSpecifier'
          ? 'name' in each.imported && each.imported.name === name
          : each.type === 'ImportDefaultSpecifier' && name === 'default',
      )
      if (
        own &&
        source.value === request &&
        importKind !== 'type' &&
        this.isNeverHidden(own.local.name)
      )
        return own.local.name
    }
    const local = this.name(wanted, `${request} ${name}`)
    this.importFor(request)
    this.imports.get(request)!.set(name, local)
    return local
  }

  /** Imports a file for its effects, unless something is imported from it. */
  importFor(request: string): void {
    if (!this.imports.has(request)) this.imports.set(request, new Map())
  }

  /** What the new imports ask for. */
  get requests(): string[] {
    return [...this.imports.keys()]
  }

  /** The new statements that import. */
  get importLines(): string[] {
    const { quote, end } = this.style
    return Array.from(this.imports, ([request, names]) => {
      const named = [...names]
        .filter(([name]) => name !== 'default')
        .map(([name, local]) => (name === local ? name : `${name} as ${local}`))
      const list = this.style.braces(named.sort().join(', '))
      const specifiers = [names.get('default'), named.length && list].filter(Boolean).join(', ')
      return `import ${specifiers && `${specifiers} from `}${quote(request)}${end}`
    })
  }

  private isNeverHidden(name: string): boolean {
    let declarations = 0
    this.file.parsed.script.path.walk((path) => {
      if (
        path.is('Identifier') &&
        path.node.name === name &&
        !roleOf(path) &&
        !/^(key|property|imported)$/.test(String(path.key))
      )
        declarations++
    })
    return declarations === 1
  }
}
