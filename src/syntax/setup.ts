// `<script setup>`, as Vue's own compiler sees it.
import type { SFCScriptBlock, SFCScriptCompileOptions } from '@vue/compiler-sfc'
import type * as t from './ast'
import { calleeName, unwrap } from './babel'
import { langOf } from './file'
import type { ParsedFile } from './file'
import { importOf } from './imports'
import { variableOf } from './values'
import { sfcCompiler } from './vue'

/**
 * Compiles a component's scripts, and throws what Vue throws. The template is left out: it may
 * be Vue 2's, and it has no say in what is asked here.
 */
export function compileSetup(
  { source, script, blocks }: ParsedFile,
  fs?: SFCScriptCompileOptions['fs'],
): SFCScriptBlock {
  const lang = langOf(blocks!.scriptSetup)
  const block = (attributes: string, code: string): string =>
    `<script${attributes}${lang ? ` lang="${lang}"` : ''}>${code}\n</script>`
  const text =
    (script.moduleRange ? block('', source.slice(script.moduleRange)) : '') +
    block(' setup', `${source.slice(script.setupRange!)}\n;`)

  const { compileScript, parse } = sfcCompiler()
  const { descriptor } = parse(text, { filename: source.file, sourceMap: false })
  const babelParserPlugins = /^[cm]?ts$/.test(lang ?? '') ? [] : ['jsx' as const]
  return compileScript(descriptor, { id: 'asr', sourceMap: false, babelParserPlugins, fs })
}

const MAKES_REF = /^(ref|computed|shallowRef|customRef|toRef|useTemplateRef)$/
const MAKES_CONSTANT = /^(reactive|withDefaults|define(Props|Emits|Slots))$/
const NEVER_REF =
  /^((Unary|Binary|Array|Object|Function|ArrowFunction|Update|Class|TaggedTemplate)Expression|\w+Literal)$/

/**
 * What Vue takes a variable of `<script setup>` for: surely a ref, surely none, or either.
 * Missing if a template can't use that name as a variable.
 */
export function setupVariableOf(
  { script }: ParsedFile,
  name: string,
): 'ref' | 'constant' | 'unknown' | undefined {
  const variable = script.setupScope?.find(name)
  if (!variable) return undefined
  const { declaration, id } = variable
  const marks = [declaration.node, declaration.parent] as Partial<
    t.ImportDeclaration & { declare: boolean }
  >[]
  if (marks.some((node) => node.importKind === 'type' || node.declare)) return undefined

  const origin = importOf(declaration)
  if (origin) {
    const [imported] = origin.steps
    const isComponent = imported === 'default' && origin.request.endsWith('.vue')
    return !imported || isComponent || origin.request === 'vue' ? 'constant' : 'unknown'
  }
  if (!declaration.is('VariableDeclarator')) return 'constant'
  const { kind } = declaration.parent as t.VariableDeclaration
  if (kind !== 'const' || declaration.node.id !== id.node || !declaration.node.init)
    return 'unknown'

  const value = unwrap(declaration.get('init'))
  if (!value.is('CallExpression')) return NEVER_REF.test(value.node.type) ? 'constant' : 'unknown'
  const callee = importOf(variableOf(value.get('callee'))?.declaration)
  const ofVue = callee?.request === 'vue' ? callee.steps[0] : undefined
  if (MAKES_REF.test(ofVue ?? '') || calleeName(value.node) === 'defineModel') return 'ref'
  return MAKES_CONSTANT.test(ofVue ?? calleeName(value.node) ?? '') ? 'constant' : 'unknown'
}
