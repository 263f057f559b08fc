import type * as t from '@babel/types'
import { langOf } from '../../syntax/file'
import { isImport } from '../../syntax/script'
import type { CodeRange } from '../../syntax/script'
import { spanOf } from '../../syntax/template'
import { quote } from '../literals'
import { body, fitsLineAt, joined, object } from './code'
import type { Code } from './code'
import type { Output } from './output'

/** Writes the imports and declarations, and `ending`, into the module or into a new `<script>`. */
export function emitModule(output: Output, ending: Code | undefined): void {
  const { editor, names, file, declarations } = output
  const { module, moduleRange, setup, setupRange } = file.script
  emitSetupEnding(output)

  const isCommonJs =
    !!module &&
    !module.body.some(({ type }) => /^(Import|Export)/.test(type)) &&
    /\b(module\.exports|exports\.\w+)\s*=/.test(file.script.text)
  const home = module ?? (declarations.length ? undefined : setup)
  const imports = names
    .specifiers(isCommonJs ? ': ' : ' as ')
    .filter((entry) => !addToOwnImport(output, home, ...entry))
    .map(([request, specifiers]) => importStatement(request, specifiers, isCommonJs))
  const top = [joined(imports, '\n'), declarations.map((declaration) => ['\n\n', declaration])]

  if (module) {
    if (imports.length || declarations.length) insertAfterImports(output, module, moduleRange!, top)
    if (ending) editor.insert(moduleRange!.end, ['\n', ending, '\n'])
  } else if (!imports.length && !declarations.length) return
  else if (setup && !declarations.length) insertAfterImports(output, setup, setupRange!, top)
  else appendScript(output, [top, ending ? ['\n\n', ending] : ''])
}

function importStatement(request: string, specifiers: string[], isCommonJs: boolean): Code {
  const from = quote(request)
  if (isCommonJs) return { ...object(specifiers), open: 'const {', close: `} = require(${from})` }
  const [, whole] = /^default as (.*)/.exec(specifiers[0]) ?? []
  if (whole && specifiers.length === 1) return `import ${whole} from ${from}`
  return { ...object(specifiers), open: 'import {', close: `} from ${from}` }
}

/** Adds to the user's own import from that module, if they fit on its line. */
function addToOwnImport(
  { editor }: Output,
  program: t.Program | undefined,
  request: string,
  specifiers: string[],
): boolean {
  const own = program?.body
    .filter(isImport)
    .find(({ source, importKind }) => source.value === request && importKind !== 'type')
  const last = own?.specifiers.at(-1)
  const added = `, ${specifiers.join(', ')}`
  const { source } = editor
  if (last?.type !== 'ImportSpecifier' || source.slice(own!).includes('\n')) return false
  if (!fitsLineAt(added, source.text, last.end!)) return false
  editor.insert(last.end!, added)
  return true
}

function emitSetupEnding({ editor, file, exposed, setupEnding }: Output): void {
  const statements = [...setupEnding]
  if (exposed) {
    const getters = exposed.variables.map((name) => [`get ${name}() `, body(`return ${name}`)])
    statements.push([`const ${exposed.holder} = `, object(getters)])
  }
  for (const statement of statements) {
    editor.insert(file.script.setupRange!.end, ['\n', statement, '\n'])
  }
}

/** At the end of the file, where it moves none of the user's lines. */
function appendScript({ editor, file }: Output, code: Code): void {
  const { script, scriptSetup, template } = file.blocks!
  const { text } = file.source
  const lang = langOf(scriptSetup ?? script)
  // It has no code of its own, and the new one takes over its `src`.
  const isAfterTemplate = script && script.loc.start.offset > (template?.loc.start.offset ?? 0)
  if (isAfterTemplate) editor.removeWithSpace(spanOf(script.loc))
  else if (script) editor.replace(spanOf(script.loc), '')
  const opening = `<script${lang ? ` lang="${lang}"` : ''}>\n`
  editor.insert(text.length, [text.endsWith('\n') ? '\n' : '\n\n', opening, code, '\n</script>\n'])
}

function insertAfterImports(
  output: Output,
  program: t.Program,
  range: CodeRange,
  code: Code,
): void {
  const { editor, file } = output
  const { text } = file.source
  const firstOther = program.body.findIndex((statement) => !isImport(statement))
  const leading = program.body.slice(0, firstOther < 0 ? undefined : firstOther)
  const last = leading.at(-1) ?? program.directives.at(-1) ?? program.interpreter
  const at = last?.end ?? program.start!
  const restOfLine = /^[ \t]*(\/\/.*)?(?=\r?\n)/.exec(text.slice(at, range.end))
  // A semicolon, in case the user's next line starts with a bracket.
  const guard = /^[([`]/.test(text[program.body[leading.length]?.start ?? -1] ?? '') ? ';' : ''
  if (!last && !file.blocks) return editor.insert(at, [code, guard, '\n\n'])
  const ending = last && restOfLine ? '' : '\n'
  editor.insert(at + (restOfLine?.[0].length ?? 0), ['\n', code, guard, ending])
}
