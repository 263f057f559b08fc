// The expressions in templates and in watchers' strings, each as a program that a follower can place.
import type * as t from '@babel/types'
import type { ElementNode, ExpressionNode } from '@vue/compiler-dom'
import { Source } from '../../diagnostics/source'
import { keyName, tryParseProgram } from '../../syntax/babel'
import { isWalkable } from '../../syntax/file'
import { parseMarkup } from '../../syntax/markup'
import { Path } from '../../syntax/path'
import type { Scope } from '../../syntax/scope'
import { isAttribute, isInterpolation, spanOf, walkTemplate } from '../../syntax/template'
import { decodeAttribute } from '../../syntax/text'
import type { PlacedText } from '../../syntax/text'
import { defaultComponentOf, membersOf } from './components'
import { isFollowed } from './reference'
import type { Embedding, References } from './references'

type Program = Path<t.Program>

interface Template {
  source: Source
  root: ElementNode
  isPug?: boolean
  /** From an offset in `source` to one in the file. */
  offsetOf(offset: number): number
  /** The component's options or class. */
  owner?: Path
  setup?: Scope
}

const MAY_USE_STORE = /\b(state|getters|commit|dispatch|store)\b|\$[a-z]/

/** A component's `<template>`. */
export function* inTemplateBlock(references: References): Generator<Program> {
  const { source, script, blocks } = references.file
  if (!blocks?.template || !isWalkable(blocks)) return
  yield* inTemplate(references, {
    source,
    root: blocks.template,
    isPug: blocks.language === 'pug',
    offsetOf: (offset) => offset,
    owner: defaultComponentOf(references),
    setup: script.setupScope,
  })
}

/** A `template` option, or what a watcher watches, if the string at `path` is one of those. */
export function* inString(references: References, path: Path): Generator<Program> {
  const { source } = references.file
  const isTemplate = path.key === 'value' && keyName(path.parent) === 'template'
  const isWatched = source.text.startsWith('$store.', path.node.start! + 1)
  if ((!isTemplate && !isWatched) || references.embeddings.has(path.root.node)) return
  const placed = decodeAttribute(source, references.spanOf(path, 1), true)
  if (isWatched) return yield* embed(references, placed, NO_NAMES)
  const { root } = parseMarkup(placed.text, { parseMode: 'html' })
  yield* inTemplate(references, {
    source: new Source(source.file, placed.text),
    root: { ...root, props: [] } as unknown as ElementNode,
    offsetOf: placed.offsetOf,
    owner: path.parentPath!.parentPath,
  })
}

const NO_NAMES = {
  hides: () => false,
  variableOf: () => undefined,
  memberOf: () => undefined,
  isHandedOn: false,
}

function* inTemplate(references: References, template: Template): Generator<Program> {
  const { source, owner, setup } = template
  const members = owner ? membersOf(references, owner) : new Map<string, never>()
  // Such as `const user = store.state.User`, or a renamed `commit`.
  const names = [
    ...[...(setup?.variables ?? [])].filter(([, each]) => isFollowed(references.ofVariable(each))),
    ...[...members].filter(([, member]) => isFollowed(member.resolve())),
  ].map(([name]) => name)
  const mayUseStore = (code: string): boolean =>
    MAY_USE_STORE.test(code) || names.some((name) => code.includes(name))
  if (!mayUseStore(template.root.loc.source || source.text)) return

  for (const { element, scope, innerScope } of walkTemplate(source, template.root)) {
    const inProps = element.props.flatMap((prop) =>
      isAttribute(prop) || prop.name === 'slot'
        ? []
        : { node: prop.forParseResult?.source ?? prop.exp, scope, directive: prop.name },
    )
    const inText = element.children.filter(isInterpolation).map(({ content }) => ({
      node: content as ExpressionNode,
      scope: innerScope,
      directive: 'text',
    }))

    for (const { node, scope, directive } of [...inProps, ...inText]) {
      if (!node || !mayUseStore(node.loc.source)) continue
      const { text, offsetOf } = decodeAttribute(source, spanOf(node.loc), template.isPug)
      const placed = { text, offsetOf: (index: number) => template.offsetOf(offsetOf(index)) }
      yield* embed(references, placed, {
        hides: (name) => scope.has(name),
        variableOf: (name) => (scope.has(name) ? undefined : setup?.find(name)),
        memberOf: (name) => members.get(name)?.resolve(),
        isHandedOn: !/^(if|else-if|show|text)$/.test(directive),
      })
    }
  }
}

function* embed(
  references: References,
  { text, offsetOf }: PlacedText,
  names: Omit<Embedding, 'offsetOf'>,
): Generator<Program> {
  // A handler may be several statements.
  const program = tryParseProgram(`(${text}\n)`) ?? tryParseProgram(` ${text}`)
  if (!program) return
  references.embeddings.set(program, { ...names, offsetOf: (index) => offsetOf(index - 1) })
  yield new Path(program)
}
