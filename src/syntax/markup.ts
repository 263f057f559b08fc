import type { CompilerError, ParserOptions, RootNode } from '@vue/compiler-dom'
import { tryParseProgram } from './babel'
import { vueCompiler } from './vue'

/** Vue 3's parser throws on this form of Vue 2, and in capitals takes it for any modifier. */
const SYNCED_OBJECT = /(?<=\s(?:v-bind:?|:)(?:\.\w+)*\.)sync\b/g

const NO_DELIMITERS: [string, string] = ['\uE001', '\uE002']

/**
 * Vue 3's parser, for both versions of Vue. @vue/compiler-sfc wraps the same one, but would keep
 * every tree and parse each expression.
 */
export function parseMarkup(
  text: string,
  options: Pick<ParserOptions, 'parseMode' | 'delimiters'>,
): { root: RootNode; fault?: CompilerError } {
  let fault: CompilerError | undefined
  const root = vueCompiler().parse(
    text.includes('.sync') ? text.replace(SYNCED_OBJECT, 'SYNC') : text,
    {
      ...options,
      delimiters: options.delimiters ?? (hasStrayBraces(text) ? NO_DELIMITERS : undefined),
      onError: (error) => (fault ??= error),
    },
  )
  return { root, fault }
}

/** A `{{` that opens no expression and would hide a binder shows that the project has other delimiters. */
function hasStrayBraces(text: string): boolean {
  const end = text.lastIndexOf('</template')
  const template = text.slice(text.indexOf('<template'), end < 0 ? undefined : end)
  for (const [, inside] of template.matchAll(/\{\{([^]*?)(?:\}\}|$)/g)) {
    // In an attribute's value or a comment, the braces open nothing.
    if (/^[^"'>]*<[\w/][^]*\s:?asr/i.test(inside) && !tryParseProgram(`(${inside})`)) return true
  }
  return false
}
