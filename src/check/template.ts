import type * as t from '@babel/types'
import type { ExpressionNode } from '@vue/compiler-dom'
import { tryParseProgram } from '../syntax/babel'
import { isWalkable } from '../syntax/file'
import type { ParsedFile } from '../syntax/file'
import { isAttribute, isInterpolation, spanOf, walkTemplate } from '../syntax/template'
import type { TemplateScope } from '../syntax/template'
import { decodeAttribute } from '../syntax/text'
import type { References } from './references'
import { Path } from '../syntax/path'

export const STORE_MEMBER = /\b(state|getters|commit|dispatch)\b/

/** The template's expressions that may use the store, each as a program that `references` can place. */
export function* templatePrograms(
  file: ParsedFile,
  references: References,
): Generator<Path<t.Program>> {
  const { source, script } = file
  const template = file.blocks?.template
  if (!template || !isWalkable(file.blocks!)) return

  const setup = script.setupScope
  const variables = [...(setup?.variables ?? [])]
  // Such as `const user = store.state.User`, or a renamed `commit`.
  const aliases = variables
    .filter(([, variable]) =>
      /^(state|getters|sender)$/.test(references.ofVariable(variable)?.is ?? ''),
    )
    .map(([name]) => name)

  function* embed(
    node: ExpressionNode | undefined,
    scope: TemplateScope,
  ): Generator<Path<t.Program>> {
    const raw = node?.loc.source ?? ''
    if (
      !node ||
      !(STORE_MEMBER.test(raw) || /\$[a-z]/.test(raw) || aliases.some((name) => raw.includes(name)))
    )
      return
    const { text, offsetOf } = decodeAttribute(
      source,
      spanOf(node.loc),
      file.blocks!.language === 'pug',
    )
    // A handler may be several statements.
    const program = tryParseProgram(`(${text}\n)`) ?? tryParseProgram(` ${text}`)
    if (!program) return
    references.embeddings.set(program, {
      offsetOf: (index) => offsetOf(index - 1),
      resolve: (name) => (scope.has(name) ? 'hidden' : setup?.find(name)),
    })
    yield new Path(program)
  }

  for (const { element, scope, innerScope } of walkTemplate(source, template)) {
    for (const prop of element.props) {
      if (!isAttribute(prop) && prop.name !== 'slot')
        yield* embed(prop.forParseResult?.source ?? prop.exp, scope)
    }
    for (const child of element.children)
      if (isInterpolation(child)) yield* embed(child.content, innerScope)
  }
}
