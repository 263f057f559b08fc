// Pinia's stores have types of their own, so the plugin only has to say where each store is.
import { dirname } from 'node:path'
import { quote } from '../../compiler/literals'
import type { BindingTarget } from '../../compiler/model'
import { requestFrom } from '../../project/files'
import type { StoreReader } from '../../project/store/reader'

/**
 * Returns how many leading segments of a path are a Pinia store's id, or appear meant to be one.
 * Returns 0 for a Vuex path.
 */
export type IdLength = (target: BindingTarget) => number

export class PiniaStores {
  constructor(private readonly reader: StoreReader) {}

  /**
   * Returns the code that declares `VuexAsr.Stores` in `file`. Every file with binders repeats it,
   * because any of them may be checked alone.
   */
  declareIn(file: string): string {
    const stores = new Map(this.reader.reading.pinia.map((store) => [store.id, store]))
    const members = [...stores.values()].flatMap(({ id, file: path, exportName }) => {
      const request = quote(requestFrom(dirname(file), path).replace(/\.([cm]?)ts$/, '.$1js'))
      return exportName ? `${quote(id)}: ReturnType<typeof import(${request}).${exportName}>;` : []
    })
    return `\n/** @internal */ declare global { namespace VuexAsr { interface Stores {\n${members.join('\n')}\n} } }\n`
  }

  readonly idLengthOf: IdLength = ({ kind, path: { segments } }) => {
    const owner = kind === 'pass' ? undefined : this.reader.ownerOf(kind, segments)
    if (owner?.is === 'pinia') return owner.depth
    return owner?.is === 'nowhere' || owner?.is === 'unreadable'
      ? Math.max(segments.filter(({ role }) => role === 'module').length, 1)
      : 0
  }
}
