import { resolve } from 'node:path'
import type * as t from '@babel/types'
import type { StoreKind } from '../compiler/model'
import { isFolder } from '../files'
import type { StoreReader } from '../shape/reader'
import type { Handler, ImportedValue, StoreShape } from '../shape/types'
import type { Reference } from './reference'

export interface Surroundings {
  imported(request: string, steps: string[]): ImportedValue
  isStoreFile(): boolean
  /** What the function at an offset of this file is to the store. */
  handlersAt(offset: number): Handler[]
  /** What a project's file exports under a name, or without a request gives all components. */
  alias(name: string, request?: string): Reference | undefined
  usesPathify(): boolean
  isNuxt(): boolean
  /** The functions in `vuex:` and `defineVuex`, by their section. */
  mappedFunctions: Map<t.Node, StoreKind>
}

/** What the store tells of one file. */
export function surroundingsOf(
  file: string,
  store: StoreReader,
  alias: Surroundings['alias'],
  mappedFunctions: Surroundings['mappedFunctions'] = new Map(),
): Surroundings {
  const importer = resolve(file)
  const shape = (): StoreShape | undefined => {
    const { reading } = store
    return 'shape' in reading ? reading.shape : undefined
  }
  return {
    alias,
    mappedFunctions,
    imported: (request, steps) => store.imported({ importer, request, steps }),
    isStoreFile: () => shape()?.file === importer,
    handlersAt: (offset) => shape()?.handlers.get(importer)?.get(offset) ?? [],
    usesPathify: () => !!shape()?.usesPathify,
    isNuxt: () => isFolder(shape()?.file ?? ''),
  }
}
