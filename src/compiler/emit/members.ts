// Generates the computed properties and methods for bindings, in the Options API.
import type { NewOption } from '../../syntax/add-members'
import type * as t from '../../syntax/ast'
import { body, call, enclosed, object, slice } from '../../syntax/code'
import type { Code } from '../../syntax/code'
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

/** Returns the members as options, such as `computed: { … }`. Empty options are left out. */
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

/**
 * Returns the local names of the `useStore` functions of the Pinia stores that the bindings may
 * use.
 */
const storeFunctionsOf = (names: NameAllocator, bindings: Binding[]): string[] => [
  ...new Set(
    allTargetsOf(bindings).flatMap(
      ({ pinia }) => pinia?.stores.map((each) => names.store(each)) ?? [],
    ),
  ),
]

/**
 * Returns a `created` hook that creates the bindings' Pinia stores. A store that is first used in a
 * render would have no current component for its own lifecycle hooks.
 */
export function storeMakingHook(names: NameAllocator, bindings: Binding[]): Code | undefined {
  const items = storeFunctionsOf(names, bindings).map((use) => `${use}(this.$pinia)`)
  return items.length ? ['created() ', { ...body(''), items }] : undefined
}

export const modifiersObject = (binding: Binding): string =>
  `{ ${modifiersOf(binding)
    .map((name) => `${name}: true`)
    .join(', ')} }`

/**
 * Creates the `InstanceCode` for one member. `take` returns the code for a property of the
 * instance, which is `this.name`, or `name` if the member destructures the instance.
 */
export type InstanceAccess = (take: (name: string) => string) => InstanceCode

export interface MemberStyle {
  /** How a binding with a changing path gets the values of its expressions. */
  instanceAccess?: InstanceAccess
  /**
   * Whether reads are wrapped in `live(…)` if their module may be registered or removed at run
   * time.
   */
  readsAreLive?: boolean
  /**
   * Whether Vuex models always use the runtime's `model(…)`, which adds the `asr/set` mutation to
   * the store on the first read.
   */
  modelsAreLive?: boolean
}

export function emitMembers(
  names: NameAllocator,
  { bindings, expressions = [] }: { bindings: Binding[]; expressions?: MappedExpression[] },
  style: MemberStyle = {},
): EmittedMembers {
  const { instanceAccess = inPlace, readsAreLive = true, modelsAreLive } = style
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
      list.push(emitChanging(names, binding, instanceAccess))
    } else if (needsAccessors(binding, source, modelsAreLive)) {
      written.computed.push(emitAccessors(names, binding))
    } else if (names.ejection?.types && !source.pinia && !source.isLive && !source.isModel) {
      // Vuex's map helpers return untyped members, so ejected TypeScript spells each one out.
      listFor(written, source.kind as StoreKind).push(emitTyped(names, binding))
    } else fixed.push({ name, target: source })
  }

  const inlined = expressions.filter((each) => isInlinedFunction(names, each))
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

/**
 * Whether a model compiles to a getter and a setter. It doesn't if a helper covers it:
 * `mapWritableState` for a Pinia store's top-level key, or `model(…)` on Vuex.
 */
function needsAccessors(binding: Binding, target: BindingTarget, modelsAreLive?: boolean): boolean {
  if (!plainModelOf(binding)) return false
  if (target.via) return true
  return target.pinia ? piniaKeysOf(target).length > 1 : !modelsAreLive
}

/** Returns `...args`, or another name if the path uses a variable of the user's named `args`. */
export const restParameter = (names: NameAllocator, { source }: Binding): string =>
  holesOf(source).some(({ expression }) => /\bargs\b/.test(expression))
    ? `...${names.marked('args', 'parameter')}`
    : '...args'

/**
 * The `InstanceAccess` for code that is placed where the user wrote the path, and so can contain
 * the path's expressions unchanged.
 */
export const inPlace: InstanceAccess = (take) => ({
  global: take,
  hole: ({ expression }) => expression,
  passed: (variable) => ({ variable }),
})

/** Returns a `take` that records each name in `taken`, for code that destructures those names. */
export const recordingIn =
  (taken: Set<string>) =>
  (name: string): string => {
    taken.add(name)
    return name
  }

/** Generates a computed property with a getter and a setter. */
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

/** Generates a computed property or a method with a type annotation, for ejected TypeScript. */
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

/**
 * Whether an entry is an inline function under `state` or `getters` in ejected TypeScript, which
 * `emitReader` converts to a computed property.
 */
export const isInlinedFunction = (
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

/**
 * Converts a function such as `(state: State) => state.a` to a computed property, because the types
 * of `mapState` reject a function whose parameter has a type.
 */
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

/**
 * Returns the type annotation for the rest parameter of a mutation or an action, in ejected
 * TypeScript.
 */
export const parametersType = (names: NameAllocator, binding: Binding): string =>
  names.annotation((types) => {
    const type = types.ofBinding(binding)
    return type ? `Parameters<${type}>` : '[payload?: unknown]'
  })

/** Generates the member for a binding whose path is known only at run time. */
function emitChanging(
  names: NameAllocator,
  binding: Binding,
  instanceAccess: InstanceAccess,
): Code {
  const name = key(binding.name)
  if (isMethod(binding)) {
    const access = new StoreAccessCode(
      names,
      instanceAccess((value) => `this.${value}`),
    )
    const rest = restParameter(names, binding)
    return [`${name}(${rest}) `, body(['return ', access.send(binding.source, rest)])]
  }

  const taken = new Set<string>()
  const access = new StoreAccessCode(names, instanceAccess(recordingIn(taken)))
  const result = isWritable(binding) ? access.place(binding) : access.value(binding)
  const find = [`({ ${[...taken].sort().join(', ')} }) => `, enclosed(result)]
  return [`${name}: `, isWritable(binding) ? call(names.helper('changing'), [find]) : find]
}

/**
 * Generates the members of a local module. `local.of(this)` returns an instance's module at run
 * time.
 */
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
    if (isMethodKind(kind)) {
      const method = kind === 'actions' ? 'dispatch' : 'commit'
      const result = `${module}.${method}(${type}, payload)`
      members.methods.push([`${property}(payload) `, body(`return ${result}`)])
    } else members.computed.push([`${property}() `, body(`return ${module}.${kind}${access}`)])
  }
  return members
}
