import type { CompilerError, ParserOptions, RootNode } from '@vue/compiler-dom'
import { tryParseProgram } from './babel'
import { vueCompiler } from './vue'

/**
 * Matches the "sync" of Vue 2's `v-bind.sync="object"`, on which Vue 3's parser throws. Written as
 * "SYNC", it parses as an ordinary modifier and keeps all offsets.
 */
const SYNCED_OBJECT = /(?<=\s(?:v-bind:?|:)(?:\.\w+)*\.)sync\b/g

/** Unicode private-use characters. As delimiters, they turn off the parsing of `{{ }}`. */
const NO_DELIMITERS: [string, string] = ['\uE001', '\uE002']

/**
 * Parses markup with Vue 3's parser, for both versions of Vue. @vue/compiler-sfc wraps the same
 * parser, but it would cache every AST and parse every expression.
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

/**
 * Whether the template has a `{{` that starts no valid expression and would swallow a tag with a
 * binder. That shows that the project has configured other delimiters.
 */
function hasStrayBraces(text: string): boolean {
  const end = text.lastIndexOf('</template')
  const template = text.slice(text.indexOf('<template'), end < 0 ? undefined : end)
  for (const [, inside] of template.matchAll(/\{\{([^]*?)(?:\}\}|$)/g)) {
    // The pattern matches a tag with an `asr` attribute. A quote or a `>` before the tag means that
    // the braces are in an attribute's value or a comment, where they start no interpolation.
    if (/^[^"'>]*<[\w/][^]*\s:?asr/i.test(inside) && !tryParseProgram(`(${inside})`)) return true
  }
  return false
}
