import { langOf } from '../../syntax/file'
import { isImport } from '../../syntax/script'
import { spanOf } from '../../syntax/template'
import { body, joined, object } from './code'
import type { Code } from './code'
import type { Output } from './output'

/** Writes the imports and declarations, and `ending`, into the module or into a new `<script>`. */
export function emitModule(output: Output, ending: Code | undefined): void {
  const { editor, names, file } = output
  const { script, blocks, source } = file
  const { module, moduleRange, setupRange } = script

  const { exposed } = output
  if (exposed) {
    const getters = exposed.variables.map((name) => [`get ${name}() `, body(`return ${name}`)])
    editor.insert(setupRange!.end, [`\nconst ${exposed.holder} = `, object(getters), '\n'])
  }

  const isCommonJs =
    !!module &&
    !module.body.some(({ type }) => /^(Import|Export)/.test(type)) &&
    /\b(module\.exports|exports\.\w+)\s*=/.test(script.text)
  const imports = joined(names.importStatements(isCommonJs), '\n')
  const top = [imports, output.declarations.map((declaration) => ['\n\n', declaration])]

  if (!module || !moduleRange) {
    const lang = langOf(blocks!.scriptSetup ?? blocks!.script)
    const block = [
      `<script${lang ? ` lang="${lang}"` : ''}>\n`,
      top,
      ending ? ['\n\n', ending] : '',
      '\n</script>',
    ]
    const existing = blocks!.script
    // It has no code of its own, and `ending` takes over its `src`.
    if (existing) editor.replace(spanOf(existing.loc), '')
    if (blocks!.scriptSetup) editor.insert(blocks!.scriptSetup.loc.start.offset, [block, '\n\n'])
    else
      editor.insert(source.text.length, [source.text.endsWith('\n') ? '\n' : '\n\n', block, '\n'])
    return
  }

  const firstOther = module.body.findIndex((statement) => !isImport(statement))
  const leading = module.body.slice(0, firstOther < 0 ? undefined : firstOther)
  const last = leading.at(-1) ?? module.directives.at(-1) ?? module.interpreter
  const at = last?.end ?? module.start!
  const restOfLine = /^[ \t]*(\/\/.*)?(?=\r?\n)/.exec(source.text.slice(at, moduleRange.end))
  // A semicolon, in case the user's next line starts with a bracket.
  const guard = /^[([`]/.test(source.text[module.body[leading.length]?.start ?? -1] ?? '')
    ? ';'
    : ''
  if (last || blocks)
    editor.insert(at + (restOfLine?.[0].length ?? 0), [
      '\n',
      top,
      guard,
      last && restOfLine ? '' : '\n',
    ])
  else editor.insert(at, [top, guard, '\n\n'])
  if (ending) editor.insert(moduleRange.end, ['\n', ending, '\n'])
}
