// Finds the getters, mutations and actions that the project doesn't use, for `check --unused`.
import type { FileUses, Reached } from '../../analysis/use'
import { getOrInsert } from '../../collections'
import { STORE_KINDS } from '../../compiler/model'
import type { StoreKind } from '../../compiler/model'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'
import { readIfThere } from '../../project/files'
import type { ModuleGraph } from '../../project/files/graph'
import { ADAPTERS } from '../../project/store/adapters'
import { isKnown, lastKeyOf, matches } from '../../project/store/patterns'
import { nodeAt } from '../../project/store/types'
import type { PiniaShape, StoreShape } from '../../project/store/types'
import { withoutComments } from '../../syntax/text'
import { PiniaUsage } from './pinia-unused'
import type { Unused } from './pinia-unused'
import { VUEX_NOUNS } from './vuex-names'

/**
 * The names that libraries such as vuex-map-fields and vuex-persist use in the store themselves.
 */
const CALLED_BY_LIBRARIES = ['getField', 'updateField', 'RESTORE_MUTATION'].concat(
  ADAPTERS.flatMap(({ calls = [] }) => calls),
)

/**
 * Captures a string that may be a name, as in `action: 'cart/add'`, or a member, as in `api.add`.
 * It skips what the check sees as a lookup anyway (`commit('add')`, `getters.total`), and what only
 * defines a name (`const ADD = 'ADD'`, `[types.ADD]`).
 */
const MENTION =
  /(?<!(?:commit|dispatch)\(\s*|getters\[|\b[A-Z_]+\s*[=:]\s*)['"`]([\w$/:.-]+)['"`]|(?<!\[\w+|state|getters)\.([\w$]+)/g

/** Collects the uses in all files, and then lists the stores' names that none of them reaches. */
export class UnusedNames {
  private readonly names = new Set<string>()
  private readonly patterns = new Map<string, Reached>()
  /** The strings and the member names that occur anywhere in the project. */
  private readonly mentions = new Set<string>()

  private readonly pinia: PiniaUsage

  constructor(
    private readonly shape: StoreShape,
    stores: PiniaShape[],
  ) {
    this.pinia = new PiniaUsage(stores)
  }

  add({ entries, foreignNames }: FileUses): void {
    for (const { use } of entries) this.pinia.add(use)
    for (const use of [...entries.flatMap(({ reaches }) => reaches), ...foreignNames]) {
      if (isKnown(use[1])) this.names.add(use.join())
      else this.patterns.set(use.join(), use)
    }
  }

  /**
   * Records a file's strings and member names. A name may reach the store in a way that the check
   * can't follow, for example from a table of menu items.
   */
  addText(source: Source, graph: ModuleGraph): void {
    const text = withoutComments(source.text)
    this.pinia.addText(source.file, text, graph)
    for (const [, name, member] of text.matchAll(MENTION)) this.mentions.add(name ?? member)
  }

  get counts(): { used: number; total: number } {
    const all = STORE_KINDS.flatMap((kind) => this.namesOf(kind).map((name) => `${kind},${name}`))
    const { used, total } = this.pinia.counts
    return {
      used: used + all.filter((name) => this.names.has(name)).length,
      total: total + all.length,
    }
  }

  get unused(): Diagnostic[] {
    const sources = new Map<string, Source>()
    const all = [...this.unusedOfVuex, ...this.pinia.listUnused(this.mentions)]
    return all.map(({ location: { file, line, column }, noun, name }) => {
      const source = getOrInsert(sources, file, () => new Source(file, readIfThere(file) ?? ''))
      const start = source.offsetAt(line, column)
      return source.warning('unused-name', { start, end: start + 1 }, noun, name)
    })
  }

  private get unusedOfVuex(): Unused[] {
    const patterns = [...this.patterns.values()]
    return (['getters', 'mutations', 'actions'] as const).flatMap((kind) =>
      this.namesOf(kind).flatMap((name) => {
        const location = this.shape.definitions[kind].get(name)
        const key = lastKeyOf(name)
        const mayBeUsed =
          this.names.has(`${kind},${name}`) ||
          CALLED_BY_LIBRARIES.includes(key) ||
          [name, key].some((each) => this.mentions.has(each)) ||
          patterns.some((use) => use[0] === kind && matches(use[1], name))
        return mayBeUsed || !location ? [] : { location, noun: VUEX_NOUNS[kind][0], name }
      }),
    )
  }

  private namesOf(kind: StoreKind): string[] {
    const { types, definitions, state } = this.shape
    if (kind !== 'state')
      return [...types[kind]].filter(
        (name) => isKnown(name) && name !== 'asr/set' && lastKeyOf(name) !== 'undefined',
      )
    return [...definitions.state.keys()].filter(
      (name) => isKnown(name) && !nodeAt(state, name.split('/')),
    )
  }
}
