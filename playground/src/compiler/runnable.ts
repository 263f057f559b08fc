// Turns a compiled file into CommonJS that the frame can run, as Vue's plugin and a bundler would.
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping'
import { compileScript, compileStyle, compileTemplate, parse } from '@vue/compiler-sfc'
import MagicString from 'magic-string'
import { transform as toModule } from 'sucrase'
import type { Compiled } from '../../../src/compiler'
import type * as t from '../../../src/syntax/ast'
import { FUNCTIONS, Path } from '../../../src/syntax/path'
import type { FileName } from '../files'
import { GUARD } from '../protocol'
import { parseScript } from './syntax'

export interface Runnable {
  code: string
  /** The user's line that a line of `code` came from. */
  lineOf(line: number): number | undefined
}

const LOOP = /^(While|DoWhile|For|ForIn|ForOf)Statement$/

export function toRunnable(name: FileName, text: string, compiled?: Compiled): Runnable {
  const source = compiled?.code ?? text
  const script: Runnable = name.endsWith('.vue')
    ? scriptOf(name, source)
    : { code: source, lineOf: (line) => line }
  return {
    // Both steps keep the lines.
    code: toModule(withGuards(script.code), { transforms: ['typescript', 'imports'] }).code,
    lineOf(line) {
      const inCompiled = script.lineOf(line)
      return compiled && inCompiled ? originalLine(compiled.createMap(), inCompiled) : inCompiled
    },
  }
}

/** Has each loop and function call the guard first, with its own offset. */
function withGuards(code: string): string {
  const edited = new MagicString(code)
  new Path(parseScript(code).program as t.Program).walk((path) => {
    const { type, start } = path.node
    if (!LOOP.test(type) && !FUNCTIONS.has(type)) return
    const body = path.get('body').node
    const call = `${GUARD}(${start})`
    if (body.type === 'BlockStatement') edited.appendLeft(body.start + 1, `${call};`)
    else if (LOOP.test(type)) edited.appendLeft(body.start, `{${call};`).prependLeft(body.end, '}')
    else edited.appendLeft(body.start, `(${call},`).prependLeft(body.end, ')')
  })
  return edited.toString()
}

function scriptOf(filename: string, code: string): Runnable {
  const { descriptor } = parse(code, { filename })
  const { script, scriptSetup, template, styles } = descriptor
  const id = `data-v-${filename.replace('.vue', '').toLowerCase()}`
  const scoped = styles.some((style) => style.scoped)
  const own =
    script || scriptSetup
      ? compileScript(descriptor, { id, genDefaultAs: '__component' })
      : undefined
  const render =
    template &&
    compileTemplate({
      id,
      filename,
      scoped,
      source: template.content,
      inMap: template.map,
      compilerOptions: { bindingMetadata: own?.bindings },
    })
  const css = styles.map(
    ({ content, scoped }) => compileStyle({ id, filename, scoped, source: content }).code,
  )
  const head = own?.content ?? 'const __component = {}'
  const headLines = head.split('\n').length
  return {
    code: [
      head,
      render ? render.code.replace('export function render', '__component.render = function') : '',
      scoped ? `__component.__scopeId = '${id}'` : '',
      `document.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(css.join('\n'))}`,
      'export default __component',
    ].join('\n;'),
    lineOf: (line) =>
      line > headLines ? originalLine(render?.map, line - headLines) : originalLine(own?.map, line),
  }
}

/** Of a line that has several, the last. In a render function, that is the expression and not its tag. */
function originalLine(map: object | undefined, line: number): number | undefined {
  let found: number | undefined
  if (map)
    eachMapping(new TraceMap(JSON.stringify(map)), ({ generatedLine, originalLine }) => {
      if (generatedLine === line) found = originalLine ?? found
    })
  return found
}
