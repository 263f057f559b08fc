// Reads `vuex-asr reaches: cart, user` comments, in which users say which modules a use can reach.
import type { Source, Span } from '../../../diagnostics/source'
import type { VuexModuleNode } from './modules'

const COMMENT = /vuex-asr reaches:([^\n*>]*)/

/**
 * Returns the modules named by a comment on the line of `span` or on the line above, or undefined
 * if there is no comment. `none` names no module. A comment with an unknown name counts as naming
 * all.
 */
export function modulesNamedAt(
  source: Source,
  span: Span,
  modules: VuexModuleNode[],
): VuexModuleNode[] | undefined {
  const { line } = source.locate(span.start)
  const above = line > 1 ? source.line(line - 1)! : ''
  const [, list] =
    COMMENT.exec(source.line(line)!) ||
    (/^\s*(\/[/*]|<!--)/.test(above) && COMMENT.exec(above)) ||
    []
  if (list === undefined) return undefined
  const names = list.replace(/--$/, '').match(/[^\s,]+/g) ?? ['']
  const areAllKnown = names.every(
    (name) => name === 'none' || modules.some((each) => each.name === name),
  )
  return areAllKnown ? modules.filter(({ name }) => names.includes(name)) : modules
}

/** Adds the descendants of each module. Naming the root doesn't include any other module. */
export const withNested = (modules: VuexModuleNode[]): VuexModuleNode[] =>
  modules.flatMap((module) => (module.parent ? module.withDescendants : module))
