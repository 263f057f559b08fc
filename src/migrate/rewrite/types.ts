import type * as t from '../../syntax/ast'
import type { TypeKind } from '../../shape/types'
import { isTypeWrapper } from '../../syntax/babel'
import type { Placed } from '../app'
import type { Plan } from '../plan'

const VUEX_TABLE = /^:?\s*(?:\w+\.)?(?:Getter|Mutation|Action)Tree<\s*([\w$.]+)/

/**
 * Vuex's type of a table would refuse the new parameters. Its state's type goes on typing `this`,
 * and the store's other members are loose there, as the names in `commit` were.
 */
export function dropVuexTypes(plan: Plan, { file, path }: Placed, kind: TypeKind): void {
  const draft = plan.draftOf(file)
  const wrapper = isTypeWrapper(path.parent) ? (path.parent as t.TSAsExpression) : undefined
  const id =
    path.parent.type === 'VariableDeclarator' ? (path.parent.id as t.Identifier) : undefined
  const written = wrapper?.typeAnnotation ?? id?.typeAnnotation
  const [, state] = (written && VUEX_TABLE.exec(file.source.slice(written))) || []
  if (!state) return

  const store = `${state} & Record<string, any>`
  const parameters = kind === 'getters' ? `state: ${store}` : 'payload: any'
  const type = ` satisfies Record<string, (this: ${store}, ${parameters}) => unknown>`
  if (wrapper) return draft.replace({ start: path.node.end, end: wrapper.end }, type)
  draft.replace(written!, '')
  draft.insert(path.node.end, type)
}
