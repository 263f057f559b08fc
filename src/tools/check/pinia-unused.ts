// Which of the Pinia stores' names, and which whole stores, the project uses.
import type { Location } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'
import { readIfThere } from '../../project/files'
import type { ModuleGraph } from '../../project/files/graph'
import { isKnown, matches } from '../../project/store/patterns'
import { UNKNOWN } from '../../project/store/types'
import type { PiniaShape } from '../../project/store/types'
import { withoutComments } from '../../syntax/text'
import { PINIA_NOUNS } from '../../analysis/pinia-nouns'
import type { Use } from '../../analysis/use'

export interface Unused {
  location: Location
  noun: string
  name: string
}

const identifierWordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? []

export class PiniaUsage {
  /** By a store's id, the names and the patterns that are asked of it. */
  private readonly asked = new Map<string, Set<string>>()
  /** The stores that a binder names, or whose function another file has. */
  private readonly wanted = new Set<string>()

  constructor(private readonly stores: PiniaShape[]) {
    for (const { id } of stores) this.asked.set(id, new Set())
  }

  add(use: Use): void {
    if (use.is !== 'pinia' && use.is !== 'pinia escape') return
    // The keys of a patch are state, whatever they are.
    const isState = use.is === 'pinia' && use.wanted === 'state' && use.name.text === undefined
    const name = use.is === 'pinia' ? (use.name.text ?? use.name.pattern ?? UNKNOWN) : UNKNOWN
    for (const id of isState ? [] : use.ids.length ? use.ids : this.asked.keys()) {
      this.asked.get(id)!.add(name)
      if (use.form === 'binding' || use.is === 'pinia escape') this.wanted.add(id)
    }
  }

  addText(file: string, text: string, graph: ModuleGraph): void {
    const words = identifierWordsIn(text)
    for (const { id, exportName = '', file: own } of this.stores) {
      const isImported = exportName === 'default' && graph.possibleImportersOf(own).includes(file)
      const mentions = words.filter((word) => word === exportName && word !== 'default').length
      const inOwnFile = 1 + Number(text.includes(`acceptHMRUpdate(${exportName}`))
      if (!exportName || isImported || mentions > (file === own ? inOwnFile : 0))
        this.wanted.add(id)
    }
  }

  get counts(): { used: number; total: number } {
    const all = this.stores.flatMap(({ id, names }) =>
      [...names.keys()].filter(isKnown).map((name) => this.asked.get(id)!.has(name)),
    )
    return { used: all.filter(Boolean).length, total: all.length }
  }

  /** `mentions` are the project's strings and members. */
  unusedBeside(mentions: Set<string>): Unused[] {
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
    const asked = [...this.asked.get(id)!]
    return [...names].flatMap(([name, kind]) => {
      const location = source?.definitions.get(name)
      // Beside its declaration and its return, a setup function may use it as a variable.
      const isUsedInside = isSetup && words.filter((word) => word === name).length > 2
      const mayBeUsed =
        isUsedInside ||
        name.startsWith('$') ||
        mentions.has(name) ||
        asked.some((each) => each === name || matches(each, name))
      const isListed = /getter|actions/.test(kind) && location && !mayBeUsed
      return isListed ? { location, noun: PINIA_NOUNS[kind][0], name: `${id}/${name}` } : []
    })
  }
}
