import type { Expression, LocalOption } from '../analyze/types'
import { isChoice, isFixed, isMethod, isMethodKind, keysOf, STORE_KINDS, typeOf } from '../model'
import type { Binding, StoreKind, Target } from '../model'
import { stateAccess } from './changing'
import type { ChangingBindings } from './changing'
import { key, member, pathKey, quote } from '../literals'
import { array, body, object, slice } from './code'
import type { Code } from './code'
import type { Names } from './names'

/** Entries for a component's `computed` and `methods`. */
export interface Members {
  computed: Code[]
  methods: Code[]
}

export const OPTIONS = ['computed', 'methods'] as const

const HELPERS: Record<StoreKind, string> = {
  state: 'mapState',
  getters: 'mapGetters',
  mutations: 'mapMutations',
  actions: 'mapActions',
}

export const noMembers = (): Members => ({ computed: [], methods: [] })

const listFor = (members: Members, kind: StoreKind): Code[] =>
  isMethodKind(kind) ? members.methods : members.computed

/** The `computed: {…}` and `methods: {…}` that aren't empty. */
export const asProperties = (members: Members): Code[] =>
  OPTIONS.filter((option) => members[option].length).map((option) => [
    `${option}: `,
    object(members[option], true),
  ])

export function emitMembers(
  names: Names,
  { bindings, expressions = [] }: { bindings: Binding[]; expressions?: Expression[] },
  changing?: ChangingBindings,
): Members {
  const members = noMembers()
  const map = (kind: StoreKind, argument: Code): Code => [
    names.helper(HELPERS[kind], 'vuex'),
    '(',
    argument,
    ')',
  ]
  const entry = (name: string, { kind, path }: Target): string =>
    `${key(name)}: ${kind === 'state' ? `state => state${stateAccess(path)}` : quote(typeOf(path))}`
  const single = (name: string, target: Target): Code => [
    map(target.kind as StoreKind, object([entry(name, target)])),
    member(name),
  ]

  const plain = new Map<StoreKind, { name: string; target: Target }[]>(
    STORE_KINDS.map((kind) => [kind, []]),
  )
  const written = noMembers()
  for (const binding of bindings) {
    const { name, source } = binding
    if (
      isChoice(source) ||
      source.kind === 'pass' ||
      !isFixed(source.path) ||
      (source.via && !isFixed(source.via.path))
    ) {
      written[isMethod(binding) ? 'methods' : 'computed'].push(changing!.emit(binding))
    } else if (source.via) {
      const accessors = [
        ['get: ', single(name, source)],
        ['set: ', single(name, source.via)],
      ]
      written.computed.push([`${key(name)}: `, object(accessors, true)])
    } else if (source.isModel) {
      const args = [single(name, source), array(keysOf(source.path).map(pathKey))]
      written.computed.push([
        `${key(name)}: ${names.helper('model')}`,
        { open: '(', close: ')', items: args, separator: ',' },
      ])
    } else plain.get(source.kind)!.push({ name, target: source })
  }

  for (const [kind, listed] of plain) {
    const list = listFor(members, kind)
    const own = expressions.filter((expression) => expression.kind === kind)
    const codeOf = (some: Expression[]): Code[] =>
      some.map(({ code }) => (typeof code === 'string' ? code : slice(code)))
    // Only under getters and actions does a function need other treatment than a name.
    const isDirect = ({ holds }: Expression): boolean =>
      holds === 'name' || kind === 'state' || kind === 'mutations'
    const at = (place: Expression['place']): Expression[] =>
      own.filter((expression) => expression.place === place)
    const vuex1 = (argument: Code, areFunctions: boolean): Code => {
      if (kind === 'actions') return map(kind, [names.helper('vuex1Actions'), '(', argument, ')'])
      return map(
        'state',
        areFunctions ? argument : [names.helper('vuex1Getters'), '(', argument, ')'],
      )
    }

    const areUnrenamed =
      kind !== 'state' && listed.every(({ name, target }) => name === typeOf(target.path))
    const items = [
      ...(areUnrenamed ? listed.map(({ name }) => quote(name)) : []),
      ...codeOf(at('item')),
    ]
    const properties = [
      ...(areUnrenamed ? [] : listed.map(({ name, target }) => entry(name, target))),
      ...codeOf(at('property').filter(isDirect)),
    ]
    const others = at('property').filter((expression) => !isDirect(expression))
    if (items.length) list.push(['...', map(kind, array(items))])
    if (properties.length) list.push(['...', map(kind, object(properties))])
    if (others.length)
      list.push([
        '...',
        vuex1(
          object(codeOf(others)),
          others.every(({ holds }) => holds === 'function'),
        ),
      ])
    for (const whole of at('whole')) {
      list.push([
        '...',
        isDirect(whole) ? map(kind, codeOf([whole])) : vuex1(codeOf([whole]), false),
      ])
    }
  }
  return {
    computed: [...members.computed, ...written.computed],
    methods: [...members.methods, ...written.methods],
  }
}

/** A local module's members. `local` is the variable that finds an instance's module. */
export function emitLocalMembers(local: string, option: LocalOption): Members {
  const members = noMembers()
  for (const { kind, key: name } of option.members) {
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
