// Compiles `<script setup>`, and classifies its variables as Vue's compiler does.
import type { SFCScriptBlock, SFCScriptCompileOptions } from '@vue/compiler-sfc'
import type * as t from './ast'
import { calleeName, unwrap } from './babel'
import { langOf } from './file'
import type { ParsedFile } from './file'
import { importOf } from './imports'
import { variableOf } from './values'
import { sfcCompiler } from './vue'

/**
 * Compiles a component's scripts with Vue's compiler, whose errors are passed on. The template is
 * left out, because it may have Vue 2's syntax and the callers only need the scripts.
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
 * Returns how Vue's compiler classifies a variable of `<script setup>`: as certainly a ref, as a
 * constant that is certainly no ref, or as unknown. Returns undefined if the template can't use
 * `name` as a variable, because it is undeclared or only a type.
 */
export function setupVariableOf(
  { script }: ParsedFile,
  name: string,
): 'ref' | 'constant' | 'unknown' | undefined {
  const variable = script.setupScope?.find(name)
  if (!variable) return undefined
  const { declaration, id } = variable
  const declaringNodes = [declaration.node, declaration.parent] as Partial<
    t.ImportDeclaration & { declare: boolean }
  >[]
  if (declaringNodes.some((node) => node.importKind === 'type' || node.declare)) return undefined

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
  const vueExport = callee?.request === 'vue' ? callee.steps[0] : undefined
  if (MAKES_REF.test(vueExport ?? '') || calleeName(value.node) === 'defineModel') return 'ref'
  return MAKES_CONSTANT.test(vueExport ?? calleeName(value.node) ?? '') ? 'constant' : 'unknown'
}
