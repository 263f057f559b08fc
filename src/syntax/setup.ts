// `<script setup>`, as Vue's own compiler sees it.
import type { SFCScriptBlock, SFCScriptCompileOptions } from '@vue/compiler-sfc'
import { calleeName } from './babel'
import { langOf } from './file'
import type { ParsedFile } from './file'
import { sfcCompiler } from './vue'
import { scopeOf } from './scope'

/** Vue's binding types, such as `setup-ref`, of the variables that the template can use. */
export type SetupVariables = Map<string, string>

/**
 * Compiles a component's scripts, and throws what Vue throws. The template is left out: it may
 * be Vue 2's, and it has no say in what is asked here.
 */
export function compileSetup(
  { source, script, blocks }: ParsedFile,
  fs?: SFCScriptCompileOptions['fs'],
  edit: (setupCode: string) => string = (code) => code,
): SFCScriptBlock {
  const lang = langOf(blocks!.scriptSetup)
  const block = (attributes: string, code: string): string =>
    `<script${attributes}${lang ? ` lang="${lang}"` : ''}>${code}\n</script>`
  const text =
    (script.moduleRange ? block('', source.slice(script.moduleRange)) : '') +
    block(' setup', `${edit(source.slice(script.setupRange!))}\n;`)

  const { compileScript, parse } = sfcCompiler()
  const { descriptor } = parse(text, { filename: source.file, sourceMap: false })
  const babelParserPlugins = /^[cm]?ts$/.test(lang ?? '') ? [] : ['jsx' as const]
  return compileScript(descriptor, { id: 'asr', sourceMap: false, babelParserPlugins, fs })
}

export function setupVariablesOf(file: ParsedFile): SetupVariables {
  const { setupPath } = file.script
  if (!setupPath) return new Map()
  const declared = [...scopeOf(setupPath).variables.keys()]
  try {
    // Without their types, the macros need no other file.
    const { bindings = {} } = compileSetup(file, undefined, (code) => withoutMacroTypes(file, code))
    const isVariable = ([name, type]: [string, unknown]): boolean =>
      typeof type === 'string' && (!type.startsWith('props') || declared.includes(name))
    return new Map(Object.entries(bindings).filter(isVariable) as [string, string][])
  } catch {
    // The project's Vue, or a plugin before it, may take what this one refuses.
    return new Map(declared.map((name) => [name, 'setup-maybe-ref']))
  }
}

function withoutMacroTypes({ script }: ParsedFile, code: string): string {
  const { start, lang } = script.setupRange!
  if (!lang.includes('ts')) return code
  const spans = script.setupPath!.ownCode().flatMap(({ node }) => {
    const isMacro = node.type === 'CallExpression' && calleeName(node)?.startsWith('define')
    return (isMacro && node.typeParameters) || []
  })
  return spans.reduceRight(
    (text, span) => `${text.slice(0, span.start - start)}<{}>${text.slice(span.end - start)}`,
    code,
  )
}
