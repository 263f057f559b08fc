// Finds the Pinia stores, getters and actions that the project doesn't use, for `check --unused`.
import { PINIA_NOUNS } from '../../analysis/pinia-uses'
import type { Use } from '../../analysis/use'
import type { Location } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'
import { readIfThere } from '../../project/files'
import type { ModuleGraph } from '../../project/files/graph'
import { isKnown, matches } from '../../project/store/patterns'
import { UNKNOWN } from '../../project/store/types'
import type { PiniaShape } from '../../project/store/types'
import { withoutComments } from '../../syntax/text'

export interface Unused {
  location: Location
  noun: string
  name: string
}

const identifierWordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? []

export class PiniaUsage {
  /** Maps each store's id to the names and the wildcard patterns that are looked up in it. */
  private readonly lookedUp = new Map<string, Set<string>>()
  /** The ids of the stores that a binder names, that escape, or whose function is mentioned. */
  private readonly wanted = new Set<string>()

  constructor(private readonly stores: PiniaShape[]) {
    for (const { id } of stores) this.lookedUp.set(id, new Set())
  }

  add(use: Use): void {
    if (use.is !== 'pinia' && use.is !== 'pinia escape') return
    // An unknown state key, as in `$patch(changes)`, can't be a getter or an action.
    if (use.is === 'pinia' && use.wanted === 'state' && use.name.text === undefined) return
    const name = use.is === 'pinia' ? (use.name.text ?? use.name.pattern ?? UNKNOWN) : UNKNOWN
    // A use whose store isn't known may be a use of any of them.
    for (const id of use.ids.length ? use.ids : this.lookedUp.keys()) {
      this.lookedUp.get(id)!.add(name)
      if (use.form === 'binding' || use.is === 'pinia escape') this.wanted.add(id)
    }
  }

  /** Marks each store whose function, such as `useCartStore`, this file mentions or imports. */
  addText(file: string, text: string, graph: ModuleGraph): void {
    const words = identifierWordsIn(text)
    for (const { id, exportName = '', file: own } of this.stores) {
      const isImported = exportName === 'default' && graph.possibleImportersOf(own).includes(file)
      const mentions = words.filter((word) => word === exportName && word !== 'default').length
      // The declaration and the argument of `acceptHMRUpdate` are no uses.
      const inOwnFile = 1 + Number(text.includes(`acceptHMRUpdate(${exportName}`))
      if (!exportName || isImported || mentions > (file === own ? inOwnFile : 0))
        this.wanted.add(id)
    }
  }

  get counts(): { used: number; total: number } {
    const all = this.stores.flatMap(({ id, names }) =>
      [...names.keys()].filter(isKnown).map((name) => this.lookedUp.get(id)!.has(name)),
    )
    return { used: all.filter(Boolean).length, total: all.length }
  }

  /**
   * Lists what is unused. A name counts as used if it is in `mentions`, which holds the strings and
   * the member names of the whole project.
   */
  listUnused(mentions: Set<string>): Unused[] {
    return this.stores.flatMap((store) => {
      const { id, file, exportName = '' } = store
      const text = readIfThere(file) ?? ''
      if (this.wanted.has(id))
        return this.unusedIn(store, identifierWordsIn(withoutComments(text)), mentions)
      const location = new Source(file, text).locate(Math.max(text.indexOf(exportName), 0))
      return { location, noun: 'store', name: id }
    })
  }

  private unusedIn(store: PiniaShape, words: string[], mentions: Set<string>): Unused[] {
    const { id, names, source, isSetup } = store
    const lookedUp = [...this.lookedUp.get(id)!]
    return [...names].flatMap(([name, kind]) => {
      const location = source?.definitions.get(name)
      // In a setup store, a name occurs once where it is declared and once where it is returned.
      // Any further occurrence is a use.
      const isUsedInside = isSetup && words.filter((word) => word === name).length > 2
      const mayBeUsed =
        isUsedInside ||
        name.startsWith('$') ||
        mentions.has(name) ||
        lookedUp.some((each) => each === name || matches(each, name))
      const isListed = /getter|actions/.test(kind) && location && !mayBeUsed
      return isListed ? { location, noun: PINIA_NOUNS[kind][0], name: `${id}/${name}` } : []
    })
  }
}
