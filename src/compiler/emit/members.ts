import type * as t from '../../syntax/ast'
import type { MappedExpression, LocalOption } from '../analyze/types'
import { key, member, quote } from '../literals'
import {
  allTargetsOf,
  holesOf,
  isChanging,
  isChoice,
  isMethod,
  isMethodKind,
  isWritable,
  modifiersOf,
} from '../model'
import type { Binding, StoreKind, BindingTarget } from '../model'
import { StoreAccessCode, plainModelOf } from './access'
import type { InstanceCode } from './access'
import type { NewOption } from '../../syntax/add-members'
import { body, call, enclosed, object, slice } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { LIBRARIES, libraryOf } from './libraries'
import { piniaKeysOf } from './libraries/pinia'
import { noMembers } from './libraries/types'
import type { FixedBinding, EmittedMembers } from './libraries/types'
import type { NameAllocator } from './names'

export type { EmittedMembers as Members }
export { noMembers }

export const EMITTED_OPTIONS = ['computed', 'methods'] as const

export function addMembers(members: EmittedMembers, more: EmittedMembers): void {
  for (const option of EMITTED_OPTIONS) members[option] = members[option].concat(more[option])
  members.lists = members.lists.concat(more.lists)
  members.hook ??= more.hook
}

const listFor = (members: EmittedMembers, kind: StoreKind): Code[] =>
  isMethodKind(kind) ? members.methods : members.computed

/** The `computed: {…}` and `methods: {…}` that aren't empty, and the hook. */
export const asOptions = (members: EmittedMembers, isTall: boolean = true): NewOption[] => [
  ...members.lists,
  ...EMITTED_OPTIONS.filter((name) => members[name].length).map((name) => ({
    name,
    code: [`${name}: `, object(members[name], isTall)],
  })),
  ...(members.hook ? [{ name: 'created', code: members.hook }] : []),
]

export const asProperties = (members: EmittedMembers): Code[] =>
  asOptions(members).map(({ code }) => code)

/** The functions of the Pinia stores that `bindings` may lead to. */
const storeFunctionsOf = (names: NameAllocator, bindings: Binding[]): string[] => [
  ...new Set(
    allTargetsOf(bindings).flatMap(
      ({ pinia }) => pinia?.stores.map((each) => names.store(each)) ?? [],
    ),
  ),
]

/** A store that is first used during a render would have no component for its own hooks. */
export function storeMakingHook(names: NameAllocator, bindings: Binding[]): Code | undefined {
  const items = storeFunctionsOf(names, bindings).map((use) => `${use}(this.$pinia)`)
  return items.length ? ['created() ', { ...body(''), items }] : undefined
}

export const modifiersObject = (binding: Binding): string =>
  `{ ${modifiersOf(binding)
    .map((name) => `${name}: true`)
    .join(', ')} }`

/** `take` gives the code for a property of the member's `this`. */
export type ReachThrough = (take: (name: string) => string) => InstanceCode

export interface MemberStyle {
  /** How a binding that depends on the instance reaches what changes. */
  reachThrough?: ReachThrough
  /** Whether a value is to follow its module, where that may come and go. */
  readsAreLive?: boolean
  /** Whether each Vuex model is the runtime's, which adds `asr/set` to a store as soon as it is read. */
  modelsAreLive?: boolean
}

export function emitMembers(
  names: NameAllocator,
  { bindings, expressions = [] }: { bindings: Binding[]; expressions?: MappedExpression[] },
  style: MemberStyle = {},
): EmittedMembers {
  const { reachThrough = inPlace, readsAreLive = true, modelsAreLive } = style
  const fixed: FixedBinding[] = []
  const written = noMembers()
  for (const binding of bindings) {
    const { name, source } = binding
    if (binding.modifiers?.length) {
      const { computed } = emitMembers(names, { bindings: [{ ...binding, modifiers: [] }] }, style)
      const args = [object(computed), modifiersObject(binding)]
      written.computed.push(['...', call(names.helper('modified'), args)])
    } else if (isChoice(source) || isChanging(source) || (source.via && source.isDeep)) {
      const list = written[isMethod(binding) ? 'methods' : 'computed']
      list.push(emitChanging(names, binding, reachThrough))
    } else if (needsAccessors(binding, source, modelsAreLive)) {
      written.computed.push(emitAccessors(names, binding))
    } else if (names.ejection?.types && !source.pinia && !source.isLive && !source.isModel) {
      // Vuex's map helpers have no types for what they give.
      listFor(written, source.kind as StoreKind).push(emitTyped(names, binding))
    } else fixed.push({ name, target: source })
  }

  const inlined = expressions.filter((each) => isWrittenOut(names, each))
  written.computed.push(...inlined.map(emitReader))
  const mapped = expressions.filter((each) => !inlined.includes(each))

  const members = noMembers()
  for (const library of LIBRARIES) {
    const own = fixed.filter(({ target }) => libraryOf(target) === library)
    addMembers(members, library.map(names, { bindings: own, expressions: mapped, readsAreLive }))
  }
  addMembers(members, written)
  return members
}

/** Pinia has a map helper for a model of a store's own key, and Vuex has none. */
function needsAccessors(binding: Binding, target: BindingTarget, modelsAreLive?: boolean): boolean {
  if (!plainModelOf(binding)) return false
  if (target.via) return true
  return target.pinia ? piniaKeysOf(target).length > 1 : !modelsAreLive
}

/** The path may hold a variable of the user's that is named `args`. */
export const restParameter = (names: NameAllocator, { source }: Binding): string =>
  holesOf(source).some(({ expression }) => /\bargs\b/.test(expression))
    ? `...${names.marked('args', 'parameter')}`
    : '...args'

/** For code that stands where the user wrote the path, and so can hold its expressions. */
export const inPlace: ReachThrough = (take) => ({
  global: take,
  hole: ({ expression }) => expression,
  passed: (variable) => ({ variable }),
})

/** A computed property with a getter and a setter. */
function emitAccessors(names: NameAllocator, binding: Binding): Code {
  const reach = inPlace((name) => `this.${name}`)
  const { get, set } = new StoreAccessCode(names, reach).accessors(binding, 'value')
  const type = names.annotation((types) => types.ofBinding(binding))
  const accessors = [
    [`get()${type} `, body(['return ', get])],
    [`set(value${type}) `, body(set!)],
  ]
  return [`${key(binding.name)}: `, object(accessors)]
}

/** A computed property or a method that is written out, with its type. */
function emitTyped(names: NameAllocator, binding: Binding): Code {
  const access = new StoreAccessCode(
    names,
    inPlace((name) => `this.${name}`),
  )
  const [signature, result] = isMethod(binding)
    ? [`(...args${parametersType(names, binding)})`, access.send(binding.source, '...args')]
    : [`()${names.annotation((types) => types.ofBinding(binding))}`, access.value(binding)]
  return [`${key(binding.name)}${signature} `, body(['return ', result])]
}

/** Whether it is a function that reads the state, in ejected TypeScript. */
export const isWrittenOut = (
  { ejection }: NameAllocator,
  { kind, place, name, code, value }: MappedExpression,
): boolean =>
  !!ejection?.types &&
  !isMethodKind(kind) &&
  place === 'property' &&
  !!name &&
  typeof code !== 'string' &&
  !!value?.isFunction() &&
  code.start <= value.node.start &&
  value.node.end <= code.end

/** A function of the user's as a computed property, because `mapState` refuses one whose state has a type. */
function emitReader({ name, value }: MappedExpression): Code {
  const { params, body: result } = value!.node as { params: t.Node[]; body: t.Node }
  const given = params.map((each, at) => [
    'const ',
    slice(each),
    ` = this.$store.${at ? 'getters' : 'state'}`,
  ])
  const own =
    result.type === 'BlockStatement'
      ? slice({ start: result.start + 1, end: result.end - 1 })
      : ['return ', slice(result)]
  return [`${key(name!)}() `, { ...body(''), items: [...given, own] }]
}

/** The annotation of a mutation's or an action's rest parameter. */
export const parametersType = (names: NameAllocator, binding: Binding): string =>
  names.annotation((types) => {
    const type = types.ofBinding(binding)
    return type ? `Parameters<${type}>` : '[payload?: unknown]'
  })

/** A member that finds what changes on `this`, or in what is around it. */
function emitChanging(names: NameAllocator, binding: Binding, reachThrough: ReachThrough): Code {
  const name = key(binding.name)
  if (isMethod(binding)) {
    const access = new StoreAccessCode(
      names,
      reachThrough((value) => `this.${value}`),
    )
    const rest = restParameter(names, binding)
    return [`${name}(${rest}) `, body(['return ', access.send(binding.source, rest)])]
  }

  const taken = new Set<string>()
  const access = new StoreAccessCode(
    names,
    reachThrough((value) => (taken.add(value), value)),
  )
  const result = isWritable(binding) ? access.place(binding) : access.value(binding)
  const find = [`({ ${[...taken].sort().join(', ')} }) => `, enclosed(result)]
  return [`${name}: `, isWritable(binding) ? call(names.helper('changing'), [find]) : find]
}

/** A local module's members. `local` is the variable that finds an instance's module. */
export function emitLocalMembers(local: string, option: LocalOption): EmittedMembers {
  const members = noMembers()
  // Of two members with one name, the later one wins, as in vuex-local.
  const winners = new Map(option.members.map((member) => [JSON.stringify(member.key), member]))
  for (const { kind, key: name } of winners.values()) {
    const [property, access, type] =
      typeof name === 'string'
        ? [key(name), member(name), quote(name)]
        : [`[${name.code}]`, `[${name.code}]`, name.code]
    const module = `${local}.of(this)`
    listFor(members, kind).push(
      isMethodKind(kind)
        ? [
            `${property}(payload) `,
            body(
              `return ${module}.${kind === 'actions' ? 'dispatch' : 'commit'}(${type}, payload)`,
            ),
          ]
        : [`${property}() `, body(`return ${module}.${kind}${access}`)],
    )
  }
  return members
}
