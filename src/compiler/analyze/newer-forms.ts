// Rejects the features that need Vue 2.7 in a project on Vue 2.6.
import { tryParseProgram } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import { Path } from '../../syntax/path'
import { holesOf } from '../model'
import type { Analysis } from './types'

export function refuseNewerForms(
  { source, blocks }: ParsedFile,
  { templateSites, macros }: Analysis,
): void {
  if (blocks?.scriptSetup && (templateSites.length || macros.length)) {
    const start = blocks.scriptSetup.loc.start.offset
    const tag = { start, end: blocks.scriptSetup.innerLoc?.start.offset ?? start }
    throw source.error('needs-vue-2.7', tag, '<script setup>', 'Use a plain <script>')
  }
  if (macros.length)
    throw source.error('needs-vue-2.7', macros[0].call.callee, 'defineVuex', 'Use the vuex option')

  for (const { binders } of templateSites) {
    for (const { span, bindings } of binders.attributes) {
      const holes = bindings.flatMap((binding) => holesOf(binding.source))
      const operator = holes.map(({ expression }) => newerOperatorIn(expression)).find(Boolean)
      if (!operator) continue
      const advice = 'Move the expression into a computed property'
      throw source.error('needs-vue-2.7', span, `${operator} in a template`, advice)
    }
  }
}

function newerOperatorIn(expression: string): string | undefined {
  const program = expression.includes('?') && tryParseProgram(`(${expression})`)
  const nodes = program ? new Path(program).descendants().map(({ node }) => node) : []
  if (nodes.some(({ type }) => type.startsWith('Optional'))) return '"?."'
  return nodes.some((node) => 'operator' in node && node.operator === '??') ? '"??"' : undefined
}
