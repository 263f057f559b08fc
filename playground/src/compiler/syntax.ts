// Finds what Vue or the parser would refuse. It reads the text as it is typed, so the places are the user's.
import { babelParse, compileScript, compileStyle, compileTemplate, parse } from '@vue/compiler-sfc'
import type { SFCBlock } from '@vue/compiler-sfc'
import { Source } from '../../../src/diagnostics/source'
import type { FileName } from '../files'
import type { Problem } from '../problem'

/** Vue's errors have a range, Babel's an index, and those of PostCSS a line. */
interface ParserError {
  message: string
  reason?: string
  loc?: { start?: { offset: number }; index?: number }
  line?: number
}

export function syntaxErrorIn(file: FileName, text: string): Problem | undefined {
  const source = new Source(file, text)
  let block: SFCBlock | undefined
  try {
    if (file === 'store.js') return void parseScript(text)
    const { descriptor, errors } = parse(text, { filename: file })
    const { script, scriptSetup, template, styles } = descriptor
    throwFirst(errors)
    for (block of [script, scriptSetup].filter((each) => !!each)) parseScript(block.content)
    if (block) compileScript(descriptor, { id: file })
    for (block of styles)
      throwFirst(compileStyle({ id: file, filename: file, source: block.content }).errors)
    block = undefined
    if (!template) return undefined
    const { content, ast } = template
    return throwFirst(compileTemplate({ id: file, filename: file, source: content, ast }).errors)
  } catch (error) {
    const { message, reason = message, loc, line = 1 } = error as ParserError
    const start = block?.loc.start
    const offset =
      loc?.start?.offset ??
      (loc?.index === undefined
        ? source.offsetAt((start?.line ?? 1) + line - 1, 1)
        : (start?.offset ?? 0) + loc.index)
    return {
      severity: 'error',
      message: reason.split('\n')[0].replace(/ \(\d+:\d+\)$/, ''),
      place: { ...source.locate(offset), file, length: 1 },
    }
  }
}

export const parseScript = (code: string): ReturnType<typeof babelParse> =>
  babelParse(code, { sourceType: 'module', plugins: ['typescript'] })

function throwFirst(errors: unknown[]): undefined {
  if (errors.length) throw typeof errors[0] === 'string' ? new Error(errors[0]) : errors[0]
}
