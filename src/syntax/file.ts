// Parses a file: a single-file component into its blocks, or any other file as one script.
import type { AttributeNode, ElementNode } from '@vue/compiler-dom'
import { LIMITS } from '../diagnostics/catalogue'
import { AsrError } from '../diagnostics/diagnostic'
import { FILE_START } from '../diagnostics/source'
import type { Source } from '../diagnostics/source'
import { parseMarkup } from './markup'
import { parsePug } from './pug'
import type { Pug } from './pug'
import { Script } from './script'
import type { CodeRange } from './script'
import { isAttribute, isElement } from './template'

/** The top-level blocks of a single-file component. */
export interface Blocks {
  template?: ElementNode
  /** The template's language, such as "html" or "pug". */
  language: string
  /** The reason why a Pug template couldn't be parsed, if it couldn't. */
  pugError?: AsrError
  script?: ElementNode
  scriptSetup?: ElementNode
  styles: ElementNode[]
  /**
   * The first syntax error in the markup. Vue 3 rejects such a file, but Vue 2 often accepts it.
   */
  error?: AsrError
}

export interface TemplateSettings {
  delimiters?: [string, string]
  /** Loads the Pug that is installed for `file`, or returns undefined if there is none. */
  loadPug?(file: string): Pug | undefined
}

export interface ParsedFile {
  source: Source
  /** The blocks, if the file is a single-file component. */
  blocks?: Blocks
  script: Script
  /** Whether a plain script is known to define a component. */
  isComponent?: boolean
}

export const findAttribute = (element: ElementNode, name: string): AttributeNode | undefined =>
  element.props.filter(isAttribute).find((attribute) => attribute.name === name)

export const langOf = (block: ElementNode | undefined): string | undefined =>
  block && findAttribute(block, 'lang')?.value?.content

export const isVapor = ({ blocks }: ParsedFile): boolean =>
  [blocks?.scriptSetup, blocks?.template].some((block) => block && findAttribute(block, 'vapor'))

export const isFunctional = ({ blocks }: ParsedFile): boolean =>
  !!blocks?.template && !!findAttribute(blocks.template, 'functional')

/** Parses a file in the language of its extension, or in `lang` if that is given. */
export function parseFile(
  source: Source,
  lang?: string,
  settings: TemplateSettings = {},
): ParsedFile {
  if (source.text.length > LIMITS.fileCharacters) {
    throw source.error('over-limit', FILE_START, 'the characters of a file', LIMITS.fileCharacters)
  }
  const extension = lang ?? source.file.slice(source.file.lastIndexOf('.') + 1).toLowerCase()
  if (extension !== 'vue') {
    const range = { start: 0, end: source.text.length, lang: extension }
    return { source, script: new Script(source, range) }
  }
  const blocks = parseBlocks(source, settings)
  return {
    source,
    blocks,
    script: new Script(source, codeRangeOf(blocks.script), codeRangeOf(blocks.scriptSetup)),
  }
}

const isSetup = (script: ElementNode): boolean =>
  !!(findAttribute(script, 'setup') ?? findAttribute(script, 'vapor'))

function parseBlocks(source: Source, { delimiters, loadPug }: TemplateSettings): Blocks {
  const { root, fault } = parseMarkup(source.text, { parseMode: 'sfc', delimiters })
  const elements = root.children.filter(isElement)
  const scripts = elements.filter(({ tag }) => tag === 'script')
  const template = elements.find(({ tag }) => tag === 'template')
  const start = fault?.loc?.start.offset ?? 0
  const blocks: Blocks = {
    template,
    language: langOf(template) || 'html',
    script: scripts.find((script) => !isSetup(script)),
    scriptSetup: scripts.find(isSetup),
    styles: elements.filter(({ tag }) => tag === 'style'),
    error: fault && source.error('syntax-error', { start, end: start }, fault.message),
  }
  if (template?.innerLoc && /^(pug|jade)$/.test(blocks.language)) {
    try {
      template.children = parsePug(source, template, loadPug?.(source.file), delimiters)
      blocks.language = 'pug'
    } catch (error) {
      if (!(error instanceof AsrError)) throw error
      blocks.pugError = error
    }
  }
  return blocks
}

/** Whether the template was parsed into elements, which holds for HTML and for valid Pug. */
export const isWalkable = ({ language, pugError }: Blocks): boolean =>
  language === 'html' || (language === 'pug' && !pugError)

function codeRangeOf(block: ElementNode | undefined): CodeRange | undefined {
  if (!block?.innerLoc || block.isSelfClosing || findAttribute(block, 'src')) return undefined
  const { start, end } = block.innerLoc
  return { start: start.offset, end: end.offset, lang: langOf(block) ?? 'js' }
}

export const isTypeScript = ({ script }: ParsedFile): boolean =>
  [script.moduleRange, script.setupRange].some((range) => range?.lang.includes('ts'))
