import { resolve } from 'node:path'
import { isFolder } from '../files'
import type { StoreReader } from '../shape/reader'
import type { StoreShape } from '../shape/types'
import type { Surroundings } from './references'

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
