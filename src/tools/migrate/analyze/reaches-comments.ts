// A user's word on which modules a place can reach.
import type { Source, Span } from '../../../diagnostics/source'
import type { VuexModuleNode } from './modules'

const COMMENT = /vuex-asr reaches:([^\n*>]*)/

/** The modules that a comment names on the line of `span`, or on the one above. One with a typo names all. */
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
  const isSound = names.every(
    (name) => name === 'none' || modules.some((each) => each.name === name),
  )
  return isSound ? modules.filter(({ name }) => names.includes(name)) : modules
}

/** A module that is named stands for its nested ones too, but the root only for itself. */
export const withNested = (modules: VuexModuleNode[]): VuexModuleNode[] =>
  modules.flatMap((module) => (module.parent ? module.withDescendants : module))
