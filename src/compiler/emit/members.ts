import type { Expression, LocalOption } from '../analyze/types'
import { key, member, quote } from '../literals'
import { isChoice, isFixed, isMethod, isMethodKind, STORE_KINDS } from '../model'
import type { Binding, StoreKind, Target } from '../model'
import type { ChangingBindings } from './changing'
import { body, object } from './code'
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
export const asProperties = (members: Members): Code[] =>
  OPTIONS.filter((option) => members[option].length).map((option) => [
    `${option}: `,
    object(members[option], true),
  ])

const isChanging = ({ kind, path, via }: Target): boolean =>
  kind === 'pass' || !isFixed(path) || (!!via && isChanging(via))

export function emitMembers(
  names: Names,
  { bindings, expressions = [] }: { bindings: Binding[]; expressions?: Expression[] },
  changing?: ChangingBindings,
): Members {
  const helpers = new MapHelpers(names)
  const plain: FixedBinding[] = []
  const written = noMembers()
  for (const binding of bindings) {
    const { name, source } = binding
    if (isChoice(source) || isChanging(source)) {
      written[isMethod(binding) ? 'methods' : 'computed'].push(changing!.emit(binding))
    } else if (source.isModel) written.computed.push(helpers.model({ name, target: source }))
    else plain.push({ name, target: source })
  }

  const members = noMembers()
  for (const kind of STORE_KINDS) {
    const calls = helpers.calls(
      kind,
      plain.filter(({ target }) => target.kind === kind),
      expressions.filter((expression) => expression.kind === kind),
    )
    listFor(members, kind).push(...calls.map((call) => ['...', call]))
  }
  addMembers(members, written)
  return members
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
