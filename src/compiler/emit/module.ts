import type * as t from '../../syntax/ast'
import { body, fitsLineAt, joined, object } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { langOf } from '../../syntax/file'
import type { NewImport } from '../../syntax/new-imports'
import { isImport } from '../../syntax/script'
import type { CodeRange } from '../../syntax/script'
import { spanOf } from '../../syntax/template'
import { quote } from '../literals'
import type { Output } from './output'

/**
 * Writes the generated imports, declarations and setup code, and the final statement `ending`, into
 * the file's scripts or into a new `<script>`.
 */
export function emitModule(output: Output, ending: Code | undefined): void {
  const { setupRange } = output.file.script
  const setupCode = setupCodeOf(output)
  emitTopLevel(output, setupCode, ending)
  // This is inserted last, so that it follows any new imports at the same offset.
  if (setupRange && setupCode.length)
    output.editor.insert(setupRange.end, ['\n', joined(setupCode, '\n'), '\n'])
}

function emitTopLevel(output: Output, setupCode: Code[], ending: Code | undefined): void {
  const { editor, file, declarations } = output
  const { module, moduleRange, setup, setupRange } = file.script
  const imports = placeImports(output)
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

/**
 * Adds specifiers to the file's own import statements where they fit. Returns the new statements.
 */
function placeImports({ editor, names, file, declarations }: Output): Code[] {
  const { module, setup } = file.script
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
  return statements
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((each) => importStatement(each, isCommonJs))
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

/** Adds a new `<script>` at the end of the file, where it shifts none of the user's lines. */
function appendScript({ editor, file, names }: Output, code: Code, attributes: string = ''): void {
  const { script, scriptSetup, template } = file.blocks!
  const { text } = file.source
  const lang = langOf(scriptSetup ?? script) || (names.ejection?.types && 'ts')
  // An existing `<script>` is empty or has a `src`, which the new one imports, so it is removed.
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
  // If the user's next statement starts with a bracket or a backtick, it would continue ours.
  const semicolon = /^[([`]/.test(text[program.body[leading.length]?.start ?? -1] ?? '') ? ';' : ''
  if (!last && !file.blocks) return editor.insert(at, [code, semicolon, '\n\n'])
  const ending = last && restOfLine ? '' : '\n'
  editor.insert(at + (restOfLine?.[0].length ?? 0), ['\n', code, semicolon, ending])
}
