import type { Expression, LocalOption } from '../analyze/types'
import { key, member, pathKey, quote } from '../literals'
import {
  isChanging,
  isChoice,
  isMethod,
  isMethodKind,
  isWritable,
  keysOf,
  STORE_KINDS,
} from '../model'
import type { Binding, StoreKind, Target } from '../model'
import { Access } from './access'
import type { Reach } from './access'
import { array, body, call, enclosed, object } from './code'
import type { Code } from './code'
import { MapHelpers } from './map-helpers'
import type { FixedBinding } from './map-helpers'
import type { Names } from './names'

/** Entries for a component's `computed` and `methods`. */
export interface Members {
  computed: Code[]
  methods: Code[]
}

export const OPTIONS = ['computed', 'methods'] as const

export const noMembers = (): Members => ({ computed: [], methods: [] })

export function addMembers(members: Members, more: Members): void {
  for (const option of OPTIONS) members[option] = members[option].concat(more[option])
}

const listFor = (members: Members, kind: StoreKind): Code[] =>
  isMethodKind(kind) ? members.methods : members.computed

/** The `computed: {…}` and `methods: {…}` that aren't empty. */
export const asProperties = (members: Members, isTall: boolean = true): Code[] =>
  OPTIONS.filter((option) => members[option].length).map((option) => [
    `${option}: `,
    object(members[option], isTall),
  ])

/** `take` gives the code for a property of the member's `this`. */
export type ReachThrough = (take: (name: string) => string) => Reach

export interface MemberStyle {
  /** How a binding that depends on the instance reaches what changes. */
  reachThrough?: ReachThrough
  /** Whether mapped values are to follow modules by themselves, as no use site sees to it. */
  isLive?: boolean
}

export function emitMembers(
  names: Names,
  { bindings, expressions = [] }: { bindings: Binding[]; expressions?: Expression[] },
  { reachThrough = inPlace, isLive }: MemberStyle = {},
): Members {
  const helpers = new MapHelpers(names)
  const plain: FixedBinding[] = []
  const written = noMembers()
  for (const binding of bindings) {
    const { name, source } = binding
    if (isChoice(source) || isChanging(source)) {
      written[isMethod(binding) ? 'methods' : 'computed'].push(
        emitChanging(names, binding, reachThrough),
      )
    } else if (source.isModel) written.computed.push(emitModel(names, binding, source))
    else plain.push({ name, target: source })
  }

  const members = noMembers()
  for (const kind of STORE_KINDS) {
    const calls = helpers.calls(
      kind,
      plain.filter(({ target }) => target.kind === kind),
      expressions.filter((expression) => expression.kind === kind),
    )
    const spread = (mapped: Code): Code =>
      isLive && !isMethodKind(kind) ? [`...${names.helper('live')}(`, mapped, ')'] : ['...', mapped]
    listFor(members, kind).push(...calls.map(spread))
  }
  addMembers(members, written)
  return members
}

/** For code that stands where the user wrote the path, and so can hold its expressions. */
const inPlace: ReachThrough = (take) => ({
  store: () => take('$store'),
  hole: ({ expression }) => expression,
  passed: (variable) => ({ variable }),
})

/** A computed property with a setter, for a fixed path. */
function emitModel(names: Names, binding: Binding, { path, via, isDeep }: Target): Code {
  const property = `${key(binding.name)}: `
  if (!via)
    return [
      property,
      `${names.helper(isDeep ? 'deepModel' : 'model')}(`,
      array(keysOf(path).map(pathKey)),
      ')',
    ]
  if (isDeep) return emitChanging(names, binding, inPlace)
  const access = new Access(
    names,
    inPlace((name) => `this.${name}`),
  )
  const accessors = [
    ['get() ', body(['return ', access.value(binding)])],
    ['set(value) ', body(access.send(via, 'value'))],
  ]
  return [property, object(accessors)]
}

/** A member that finds what changes on `this`, or in what is around it. */
function emitChanging(names: Names, binding: Binding, reachThrough: ReachThrough): Code {
  const name = key(binding.name)
  if (isMethod(binding)) {
    const access = new Access(
      names,
      reachThrough((value) => `this.${value}`),
    )
    // The path may hold a variable of the user's by that name.
    const rest = /\bargs\b/.test(JSON.stringify(binding.source))
      ? `...${names.numbered('args')}`
      : '...args'
    return [`${name}(${rest}) `, body(['return ', access.send(binding.source, rest)])]
  }

  const taken = new Set<string>()
  const access = new Access(
    names,
    reachThrough((value) => (taken.add(value), value)),
  )
  const result = isWritable(binding) ? access.place(binding) : access.value(binding)
  const find = [`({ ${[...taken].sort().join(', ')} }) => `, enclosed(result)]
  return [`${name}: `, isWritable(binding) ? call(names.helper('changing'), [find]) : find]
}

/** A local module's members. `local` is the variable that finds an instance's module. */
export function emitLocalMembers(local: string, option: LocalOption): Members {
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
