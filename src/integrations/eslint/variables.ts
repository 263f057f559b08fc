// The rule that keeps `no-unused-vars` from reporting a variable that only `asr-pass` uses.
import type { Rule } from 'eslint'
import { keyOf, passedRootsOf } from '../../compiler/model'
import { markAsUsed, sourceCodeOf } from './context'
import { findingsOf } from './findings'

/** An element in vue-eslint-parser's template AST. */
interface Element {
  range: [number, number]
  children?: Element[]
  variables?: { id: { name: string }; references: object[] }[]
}

export const usesVariables: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'mark the variables that asr-pass names as used' },
    schema: [],
  },
  create: (context) => ({
    Program(program) {
      const { templateSites = [], jsxSites = [] } = findingsOf(context).analysis ?? {}
      const bindings = [...templateSites, ...jsxSites].flatMap(({ binders }) => binders.bindings)
      for (const root of passedRootsOf(bindings)) {
        const [name, offset] = [keyOf(root), root.start]
        const variable = inTemplate(
          (program as { templateBody?: Element }).templateBody,
          name,
          offset,
        )
        if (variable) variable.references.push({ id: variable.id, mode: 'r', variable })
        else markAsUsed(sourceCodeOf(context), name, offset)
      }
    },
  }),
}

/** Returns the innermost `v-for` or slot variable called `name` that is in scope at `offset`. */
function inTemplate(
  element: Element | undefined,
  name: string,
  offset: number,
): NonNullable<Element['variables']>[number] | undefined {
  const inner = element?.children?.find(({ range }) => range[0] <= offset && offset < range[1])
  return (
    (inner && inTemplate(inner, name, offset)) ??
    element?.variables?.find(({ id }) => id.name === name)
  )
}
