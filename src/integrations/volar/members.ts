// Adds types to a component's virtual code for the names that its parents bind, and for the members
// from its `vuex`, `local` and `validators` options.
import type * as TS from 'typescript'
import type { TypeScript } from '../../project/files/peers'
import { identifierTextOf, ComponentOptionsNode } from './options'
import { interfacesOf } from './sites'
import type { SfcBlocks, CodeSegment } from './types'

const TYPE_HELPERS = '({} as VuexAsr.Helpers)'
/** The declaration of the template's context in the code that Vue's tools generate. */
const CONTEXT = 'const __VLS_ctx = '
// A mixin type with the members. With fewer type arguments, the defaults would allow any name.
const MIXIN = `import('vue').DefineComponent<{}, __ASR_Members, {}, {}, {}>`
// Like `MIXIN`, but Vue's default type if there are no members, which costs the checker nothing.
const ONLY_MIXIN = `[keyof __ASR_Members] extends [never] ? import('vue').ComponentOptionsMixin : ${MIXIN}`

/**
 * Text to insert at an offset of a script block. It joins the segment that has the character before
 * `offset`, or with 'before' the segment that has the character at `offset`.
 */
type Insertion = [offset: number, text: string, side?: 'before']

export function addVirtualMembers(
  ts: TypeScript,
  file: string,
  component: SfcBlocks,
  content: CodeSegment[],
): void {
  const all = ComponentOptionsNode.of(ts, component)
  const sites = interfacesOf(
    file,
    all.flatMap((options) => identifierTextOf(options.valueOf('name')) ?? []),
  )
  const ownNames = ['never', ...all.flatMap((options) => options.ownNames)].join(' | ')
  const types = [`VuexAsr.Bound<${sites.join(' & ')}, ${ownNames}>`]

  for (const [at, options] of all.entries()) {
    const wrapModules = (helper: string): Insertion[] =>
      options.objectsOf('local').flatMap(({ properties, end }): Insertion[] => [
        [properties.pos - 1, `${TYPE_HELPERS}.${helper}(`],
        [end, ')'],
      ])
    const insertions = wrapModules('module')
    const memberOptions = ['vuex', 'local', 'validators'].flatMap((name) => options.get(name) ?? [])
    if (memberOptions.length) {
      const copies = [...memberOptions, options.get('props') ?? []]
        .flat()
        .map((node) => copyWithInsertions(options, node, wrapModules('local')))
      content.push(`\nconst __ASR_own${at} = ${TYPE_HELPERS}.members({${copies.join(',')}\n});`)
      types.push(`typeof __ASR_own${at}`)
    }
    if (!component.scriptSetup) insertions.push(...mixinFor(options), ...withLocal(options, at))
    for (const insertion of insertions) insert(content, options.block.name, insertion)
  }

  addMembersToContext(content)
  content.push(
    `\ntype __ASR_Members = ${types.join(' & ')};`,
    `\n/** @internal */ declare global { ${sites.map((name) => `interface ${name} {}`).join(' ')} }\n`,
  )
}

/** Wraps the type of the template's context, so that the template sees the members. */
function addMembersToContext(content: CodeSegment[]): void {
  const at = content.findIndex(
    (segment) => typeof segment === 'string' && segment.includes(CONTEXT),
  )
  if (at >= 0) {
    const context = `${CONTEXT}{} as VuexAsr.With<typeof __ASR_ctx, __ASR_Members>;\nconst __ASR_ctx = `
    content[at] = (content[at] as string).replace(CONTEXT, context)
  }
}

/**
 * Returns the text of an option with `insertions` applied. The members' types are inferred from
 * such copies, because inferring them from the component would make its type circular.
 */
const copyWithInsertions = (
  options: ComponentOptionsNode,
  node: TS.Node,
  insertions: Insertion[],
): string =>
  insertions
    .filter(([offset]) => node.pos <= offset && offset <= node.end)
    .reduceRight(
      (text, [offset, added]) =>
        text.slice(0, offset - node.pos) + added + text.slice(offset - node.pos),
      options.textOf(node),
    )

/** Returns the insertion that adds a virtual mixin, which is how `this` gets the members' types. */
function mixinFor(options: ComponentOptionsNode): Insertion[] {
  const listed = options.itemsOf('mixins') as TS.NodeArray<TS.Node> | undefined
  if (listed) return [[listed.pos, `{} as ${MIXIN}, `]]
  return options.get('mixins')
    ? []
    : [[options.object.properties.pos, `mixins: [{} as ${ONLY_MIXIN}], `]]
}

/**
 * Returns the insertions that add `local` to the component's type. Vue's types make every option
 * optional, but a unit test calls `Component.local` directly.
 */
function withLocal(options: ComponentOptionsNode, at: number): Insertion[] {
  const { call } = options
  if (!call || !options.get('local')) return []
  const start = call.end - options.textOf(call).trimStart().length
  return [
    [start, `${TYPE_HELPERS}.withLocal<typeof __ASR_own${at}>()(`, 'before'],
    [call.end, ')'],
  ]
}

function insert(content: CodeSegment[], block: string, [offset, text, side]: Insertion): void {
  const anchor = side === 'before' ? offset : offset - 1
  const at = content.findIndex(
    (each) =>
      typeof each !== 'string' &&
      each[1] === block &&
      each[2] <= anchor &&
      anchor < each[2] + each[0].length,
  )
  if (at < 0) return
  const [code, , start, features] = content[at] as Exclude<CodeSegment, string>
  const cut = offset - start
  content.splice(at, 1, [code.slice(0, cut), block, start, features], text, [
    code.slice(cut),
    block,
    offset,
    features,
  ])
}
