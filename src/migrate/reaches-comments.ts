// A user's word on which modules a place can reach.
import type { Source, Span } from '../diagnostics/source'
import type { Module } from './modules'

const VOUCH = /vuex-asr reaches:([^\n*>]*)/

const HOW_TO_VOUCH =
  'If you know which modules it can reach, say so there: "// vuex-asr reaches: a, b", or "none".'

export interface Vouched {
  /** The modules that a comment names, if there is a sound one. */
  named?: Module[]
  /** Ends the reason for a module that stays. */
  advice: string
}

/** Reads the comment on the line of `span`, or on the one above. */
export function reachesCommentAt(source: Source, span: Span, modules: Module[]): Vouched {
  const { line } = source.locate(span.start)
  const [above = '', own] = [line - 1, line].map((each) =>
    each ? source.text.slice(source.offsetAt(each, 1)).split('\n', 1)[0] : undefined,
  )
  const [, list] =
    VOUCH.exec(own!) ?? (/^\s*(\/[/*]|<!--)/.test(above) ? VOUCH.exec(above) : null) ?? []
  if (list === undefined) return { advice: HOW_TO_VOUCH }

  const names = list.replace(/--$/, '').match(/[^\s,]+/g) ?? ['']
  const wrong = names.find(
    (name) => name !== 'none' && !modules.some((module) => module.name === name),
  )
  if (wrong !== undefined)
    return { advice: `The comment here names "${wrong}", which is no module. Correct it.` }
  return {
    named: modules.filter(({ name }) => names.includes(name)),
    advice: 'Its comment says that it can reach this module.',
  }
}

/** A module that is named stands for its nested ones too, but the root only for itself. */
export const withNested = (modules: Module[]): Module[] =>
  modules.flatMap((module) => (module.parent ? [module, ...module.descendants] : module))
