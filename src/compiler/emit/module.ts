import type * as t from '../../syntax/ast'
import { langOf } from '../../syntax/file'
import type { NewImport } from '../../syntax/new-imports'
import { isImport } from '../../syntax/script'
import type { CodeRange } from '../../syntax/script'
import { spanOf } from '../../syntax/template'
import { quote } from '../literals'
import { body, fitsLineAt, joined, object } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import type { Output } from './output'

/** Writes the imports and declarations, and `ending`, into the module or into a new `<script>`. */
export function emitModule(output: Output, ending: Code | undefined): void {
  const { setupRange } = output.file.script
  const setupCode = setupCodeOf(output)
  emitImports(output, setupCode, ending)
  // Last, so that it follows new imports at the same place.
  if (setupRange && setupCode.length)
    output.editor.insert(setupRange.end, ['\n', joined(setupCode, '\n'), '\n'])
}

function emitImports(output: Output, setupCode: Code[], ending: Code | undefined): void {
  const { editor, names, file, declarations } = output
  const { module, moduleRange, setup, setupRange } = file.script
  const isCommonJs =
    !!module &&
    !module.body.some(({ type }) => /^(Import|Export)/.test(type)) &&
    /\b(module\.exports|exports\.\w+)\s*=/.test(file.script.text)
  const program = module ?? (declarations.length ? undefined : setup)
  const { joins, statements } = names.imports.place(
    program,
    (own, text) => !text.includes('\n') && fitsLineAt(text, file.source.text, own.end),
  )
  for (const join of joins) editor.replace(join, join.text)
  const order = ['vue', 'vuex', 'pinia', names.runtime]
  const rankOf = ({ request }: NewImport): number =>
    order.includes(request) ? order.indexOf(request) : order.length
  const imports = statements
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((each) => importStatement(each, isCommonJs))
  const top = [joined(imports, '\n'), declarations.map((declaration) => ['\n\n', declaration])]

  if (module) {
    if (imports.length || declarations.length) insertAfterImports(output, module, moduleRange!, top)
    if (ending) editor.insert(moduleRange!.end, ['\n', ending, '\n'])
  } else if (output.isSetup && !setupRange) {
    const parts = [
      ...(imports.length ? [top] : []),
      ...(setupCode.length ? [joined(setupCode, '\n')] : []),
    ]
    if (parts.length) appendScript(output, joined(parts, '\n\n'), ' setup')
  } else if (!imports.length && !declarations.length && !ending) return
  else if (setup && !declarations.length) insertAfterImports(output, setup, setupRange!, top)
  else appendScript(output, [top, ending ? [imports.length ? '\n\n' : '', ending] : ''])
}

function importStatement({ request, whole, named }: NewImport, isCommonJs: boolean): Code {
  const from = quote(request)
  if (whole && !named.length && !isCommonJs) return `import ${whole} from ${from}`
  const specifiers = [...(whole ? [`default as ${whole}`] : []), ...named]
  if (!isCommonJs) return { ...object(specifiers), open: 'import {', close: `} from ${from}` }
  const pattern = object(specifiers.map((each) => each.replace(' as ', ': ')))
  return { ...pattern, open: 'const {', close: `} = require(${from})` }
}

function setupCodeOf({ exposed, setupBlock }: Output): Code[] {
  if (exposed) {
    const getters = exposed.variables.map((name) => [`get ${name}() `, body(`return ${name}`)])
    setupBlock.add([`const ${exposed.holder} = `, object(getters)])
  }
  return setupBlock.take()
}

/** At the end of the file, where it moves none of the user's lines. */
function appendScript({ editor, file, names }: Output, code: Code, attributes: string = ''): void {
  const { script, scriptSetup, template } = file.blocks!
  const { text } = file.source
  const lang = langOf(scriptSetup ?? script) || (names.ejection?.types && 'ts')
  // It has no code of its own, and the new one takes over its `src`.
  const isAfterTemplate = script && script.loc.start.offset > (template?.loc.start.offset ?? 0)
  if (isAfterTemplate) editor.removeWithSpace(spanOf(script.loc))
  else if (script) editor.replace(spanOf(script.loc), '')
  const opening = `<script${attributes}${lang ? ` lang="${lang}"` : ''}>\n`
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
  const at = last?.end ?? program.start
  const restOfLine = /^[ \t]*(\/\/.*)?(?=\r?\n)/.exec(text.slice(at, range.end))
  // A semicolon, in case the user's next line starts with a bracket.
  const guard = /^[([`]/.test(text[program.body[leading.length]?.start ?? -1] ?? '') ? ';' : ''
  if (!last && !file.blocks) return editor.insert(at, [code, guard, '\n\n'])
  const ending = last && restOfLine ? '' : '\n'
  editor.insert(at + (restOfLine?.[0].length ?? 0), ['\n', code, guard, ending])
}
