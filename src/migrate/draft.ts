// The edits of one file, with the names and the imports that they need.
import { Editor } from '../syntax/editor'
import type { Edit } from '../syntax/editor'
import { NewImports } from '../syntax/new-imports'
import type { NewImport } from '../syntax/new-imports'
import { isImport } from '../syntax/script'
import type { AppFile } from './app'
import { styleOf } from './style'
import type { Style } from './style'

/** Stands where a statement was, until its line is taken out with it. */
export const REMOVED = '\uE004'

export class Draft extends Editor {
  readonly style: Style
  readonly imports: NewImports
  /** The code of a `<script>` that a component gains. */
  newScript: string | undefined
  private readonly claimed = new Map<string, string>()
  private words: Set<string> | undefined

  constructor(readonly file: AppFile) {
    super(file.source)
    this.style = styleOf(file)
    this.imports = new NewImports(file.parsed)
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
      const words = new Set(blocks?.template?.loc.source.match(/(?<![\w$]|[^.]\.)[\w$]+/g))
      script.path.walk(({ node, key }) => {
        if ('name' in node && typeof node.name === 'string' && key !== 'property')
          words.add(node.name)
      })
      this.words = words
    }
    return this.words.has(word)
  }

  /** The local name of an import, which the file may have already. */
  imported(request: string, name: string, wanted: string = name): string {
    return (
      this.imports.ownName(request, name, this.file.parsed.script.path.node) ??
      this.imports.add(request, name, () => this.name(wanted, `${request} ${name}`))
    )
  }

  /** The file with all its edits and its new imports. */
  get text(): string {
    const { module, setup } = this.file.parsed.script
    const { joins, statements } = this.imports.place(this.file.parsed.script.path.node, () => true)
    if (setup ?? module) return this.apply([...joins, ...this.importEdits(statements)]).toString()
    const lines = statements.map((each) => this.lineOf(each)).join('\n')
    return (
      this.apply().toString() +
      (this.newScript ? `\n<script>\n${lines}\n\n${this.newScript}\n</script>\n` : '')
    )
  }

  private lineOf({ request, whole, named }: NewImport): string {
    const { quote, braces, end } = this.style
    const specifiers = [whole, named.length && braces(named.join(', '))].filter(Boolean).join(', ')
    return `import ${specifiers && `${specifiers} from `}${quote(request)}${end}`
  }

  private importEdits(statements: NewImport[]): Edit[] {
    const { source, script, blocks } = this.file.parsed
    const program = (script.setup ?? script.module)!
    const last = program.body.findLast(isImport) ?? program.directives.at(-1)
    const indent = source.indentAt(last?.start ?? program.body[0]?.start ?? 0)
    const at = (offset: number, text: string): Edit => ({ start: offset, end: offset, text })
    if (!last) {
      const lines = statements.map((each) => indent + this.lineOf(each)).join('\n')
      const { start } = (script.setupRange ?? script.moduleRange)!
      return lines ? [at(start, blocks ? `\n${lines}\n` : `${lines}\n\n`)] : []
    }
    const [comment] = /^([ \t]*\/\/.*?(?=\r?\n))?/.exec(source.text.slice(last.end))!
    // Pinia's takes the place of Vuex's.
    const vuex = program.body.find((each) => isImport(each) && each.source.value === 'vuex')
    return statements.map((each) =>
      vuex && each.request === 'pinia'
        ? at(vuex.start, `${this.lineOf(each)}\n${indent}`)
        : at(last.end + comment.length, `\n${indent}${this.lineOf(each)}`),
    )
  }
}
