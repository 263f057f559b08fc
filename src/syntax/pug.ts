// Parses a Pug template into Vue's template AST. The Pug is converted to HTML, Vue parses the HTML,
// and the nodes' locations are then mapped back to the Pug source.
import type { ElementNode, SourceLocation, TemplateChildNode } from '@vue/compiler-dom'
import { FILE_START } from '../diagnostics/source'
import type { Source } from '../diagnostics/source'
import { parseMarkup } from './markup'

interface PugPosition {
  line: number
  column: number
}

interface PugAttribute extends PugPosition {
  name: string
  val: string | boolean
}

interface PugNode extends PugPosition {
  type: string
  name?: string
  val?: string
  attrs?: PugAttribute[]
  nodes?: PugNode[]
  block?: PugNode
  consequent?: PugNode
  alternate?: PugNode
}

interface PugToken {
  type: string
  loc: { start: PugPosition; end: PugPosition }
}

/** The functions of the project's pug-lexer and pug-parser packages. */
export interface Pug {
  lex(text: string): PugToken[]
  parse(tokens: PugToken[]): PugNode
}

/** The types of the tokens that follow a tag's name in its head, as in `a#id.class(href="…")`. */
const IN_TAG_HEAD = /^(id|class|attribute|(start|end)-attributes|&attributes)$/
/** Matches one string literal in any kind of quotes, without `${…}`. */
const STRING = /^(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|`(?:[^`\\$]|\\[^]|\$(?!\{))*`)$/

export function parsePug(
  source: Source,
  template: ElementNode,
  pug: Pug | undefined,
  delimiters: [string, string] | undefined,
): TemplateChildNode[] {
  if (!pug) throw source.error('unsupported-form', FILE_START, 'Pug, while pug is not installed,')
  const { text, offsetOf } = dedent(source, template.innerLoc!)
  try {
    const tokens = pug.lex(text)
    const html = new HtmlWriter(source, tokens, offsetOf)
    html.write(pug.parse([...tokens]))
    const { root } = parseMarkup(html.text, { parseMode: 'html', delimiters })
    relocate(root, source, html.offsets)
    return root.children
  } catch (error) {
    const { msg, line, column = 1 } = error as Partial<PugPosition> & { msg?: string }
    if (!msg || !line) throw error
    const start = offsetOf({ line, column })
    throw source.error('syntax-error', { start, end: start }, msg)
  }
}

/**
 * Removes the common indentation, as Vue does before it passes a template to Pug. `offsetOf` maps a
 * position in the result to an offset in the file.
 */
function dedent(
  source: Source,
  { start, end }: SourceLocation,
): { text: string; offsetOf(place: PugPosition): number } {
  const lines = source.text.slice(start.offset, end.offset).split('\n')
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  )
  let next = start.offset
  const starts = lines.map((line) => {
    const lineStart = next
    next += line.length + 1
    return lineStart + margin
  })
  return {
    text: lines.map((line) => line.slice(margin)).join('\n'),
    offsetOf: ({ line, column }) => Math.min(starts[line - 1] + column - 1, end.offset),
  }
}

/** Writes the tags, attributes and text of a Pug AST as HTML. */
class HtmlWriter {
  text = ''
  /** For each character of `text`, its offset in the Pug file. */
  readonly offsets: number[] = []
  /** Maps the start offset of each attribute and of each tag's head to its end offset. */
  private readonly ends = new Map<number, number>()

  constructor(
    private readonly source: Source,
    tokens: PugToken[],
    private readonly offsetOf: (place: PugPosition) => number,
  ) {
    let head: number | undefined
    for (const { type, loc } of tokens) {
      const isPart = IN_TAG_HEAD.test(type)
      if (type === 'tag' || (isPart && head === undefined)) head = offsetOf(loc.start)
      else if (!isPart) head = undefined
      if (type === 'attribute') this.ends.set(offsetOf(loc.start), offsetOf(loc.end))
      if (head !== undefined) this.ends.set(head, offsetOf(loc.end))
    }
  }

  write(node: PugNode | undefined): void {
    if (!node || /Comment|Filter/.test(node.type)) return
    if (node.type === 'Tag') return this.writeTag(node)
    if (node.type === 'Text') this.copy(node.val!, this.offsetOf(node))
    for (const child of [...(node.nodes ?? []), node.block, node.consequent, node.alternate])
      this.write(child)
  }

  private writeTag(tag: PugNode): void {
    const start = this.offsetOf(tag)
    this.add('<', start)
    this.copy(tag.name!, start)
    for (const attribute of tag.attrs!) this.writeAttribute(attribute)
    const last = this.ends.get(start)! - 1
    this.add('>', last)
    this.write(tag.block)
    this.add(`</${tag.name}>`, last)
  }

  private writeAttribute(attribute: PugAttribute): void {
    const { name, val } = attribute
    const start = this.offsetOf(attribute)
    const end = this.ends.get(start)
    // Skip the shorthands `.card` and `#id`, whose attribute names aren't in the source.
    if (end === undefined || (/^(class|id)$/.test(name) && /[.#]/.test(this.source.text[start])))
      return
    const written = this.source.text.slice(start, end).trimEnd()
    const nameAt = start + written.indexOf(name)
    this.add(' ', start)
    this.copy(name, nameAt)
    // If the name is in quotes, the attribute starts at the opening quote.
    this.offsets[this.text.length - name.length] = start
    if (typeof val !== 'string') {
      // An attribute without a value ends with its name, or with the closing quote of that name.
      this.offsets[this.text.length - 1] = start + written.length - 1
      return
    }

    const value = written.slice(written.indexOf('=', nameAt - start + name.length) + 1).trimStart()
    const valueAt = start + written.length - value.length
    // Leave out a value that Pug computes. For a binder, `readAttribute` reports that as an error.
    if (!STRING.test(value)) return
    this.add('=', valueAt)
    this.add('"', valueAt)
    this.copy(value.slice(1, -1).replaceAll('"', "'"), valueAt + 1)
    this.add('"', valueAt + value.length - 1)
  }

  /** Appends text that appears in the Pug file at the offset `from`. */
  private copy(text: string, from: number): void {
    this.text += text
    for (let at = 0; at < text.length; at++) this.offsets.push(from + at)
  }

  /** Appends generated text, all of which maps to one offset. */
  private add(text: string, offset: number): void {
    this.text += text
    for (let at = 0; at < text.length; at++) this.offsets.push(offset)
  }
}

/** Rewrites every location in the AST from an offset in the HTML to one in the Pug file. */
function relocate(root: object, source: Source, offsets: number[]): void {
  const seen = new Set<unknown>([root])
  // Iterating over a Set also visits the items that are added on the way.
  for (const node of seen as Set<Record<string, unknown>>) {
    for (const [key, value] of Object.entries(node)) {
      if (typeof value !== 'object' || !value) continue
      if (!/^(loc|nameLoc)$/.test(key)) {
        seen.add(value)
        continue
      }
      const { start, end } = value as SourceLocation
      const from = offsets[start.offset] ?? 0
      const to = end.offset > start.offset ? offsets[end.offset - 1] + 1 : from
      node[key] = {
        start: { offset: from },
        end: { offset: to },
        source: source.text.slice(from, to),
      }
    }
  }
}
