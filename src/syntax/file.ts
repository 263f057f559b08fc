import type { AttributeNode, CompilerError, ElementNode } from '@vue/compiler-dom'
import type { AsrError } from '../diagnostics/diagnostic'
import { FILE_START } from '../diagnostics/source'
import type { Source } from '../diagnostics/source'
import { LIMITS } from './limits'
import { Script } from './script'
import type { CodeRange } from './script'
import { isAttribute, isElement } from './template'
import { vueCompiler } from './vue'

export interface Blocks {
  template?: ElementNode
  script?: ElementNode
  scriptSetup?: ElementNode
  /** The first fault in the markup. Vue 3 refuses such a file, and Vue 2 often doesn't. */
  error?: AsrError
}

export interface ParsedFile {
  source: Source
  /** Only a single-file component has these. */
  blocks?: Blocks
  script: Script
}

export const findAttribute = (element: ElementNode, name: string): AttributeNode | undefined =>
  element.props.filter(isAttribute).find((attribute) => attribute.name === name)

export const langOf = (block: ElementNode | undefined): string | undefined =>
  block && findAttribute(block, 'lang')?.value?.content

export const isVapor = ({ blocks }: ParsedFile): boolean =>
  [blocks?.scriptSetup, blocks?.template].some((block) => block && findAttribute(block, 'vapor'))

export const isFunctional = ({ blocks }: ParsedFile): boolean =>
  !!blocks?.template && !!findAttribute(blocks.template, 'functional')

/** `lang` reads the file as a script in that language, whatever its name. */
export function parseFile(source: Source, lang?: string): ParsedFile {
  if (source.text.length > LIMITS.fileCharacters) {
    throw source.error('over-limit', FILE_START, 'the characters of a file', LIMITS.fileCharacters)
  }
  const extension = lang ?? source.file.slice(source.file.lastIndexOf('.') + 1).toLowerCase()
  if (extension !== 'vue') {
    const range = { start: 0, end: source.text.length, lang: extension }
    return { source, script: new Script(source, range) }
  }
  const blocks = parseBlocks(source)
  return {
    source,
    blocks,
    script: new Script(source, codeOf(blocks.script), codeOf(blocks.scriptSetup)),
  }
}

const isSetup = (script: ElementNode): boolean =>
  !!(findAttribute(script, 'setup') ?? findAttribute(script, 'vapor'))

// This is the parser that @vue/compiler-sfc calls. That package adds a cache that would hold
// every tree, and parses each expression, which binders don't need.
function parseBlocks(source: Source): Blocks {
  let fault: CompilerError | undefined
  const root = vueCompiler().parse(source.text, {
    parseMode: 'sfc',
    onError: (error) => (fault ??= error),
  })
  const elements = root.children.filter(isElement)
  const scripts = elements.filter(({ tag }) => tag === 'script')
  const start = fault?.loc?.start.offset ?? 0
  return {
    template: elements.find(({ tag }) => tag === 'template'),
    script: scripts.find((script) => !isSetup(script)),
    scriptSetup: scripts.find(isSetup),
    error: fault && source.error('syntax-error', { start, end: start }, fault.message),
  }
}

function codeOf(block: ElementNode | undefined): CodeRange | undefined {
  if (!block?.innerLoc || block.isSelfClosing || findAttribute(block, 'src')) return undefined
  const { start, end } = block.innerLoc
  return { start: start.offset, end: end.offset, lang: langOf(block) ?? 'js' }
}
