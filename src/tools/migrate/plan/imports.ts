// Decides which new imports are safe, and which file each comes from, by simulating the load order.
import { getOrInsert } from '../../../collections'
import type { Edges, LoadOrder } from '../../changes/verify/load-order'
import type { PlannedImports, FileRestrictions } from './types'

interface ImportNeeds {
  /** Maps each importer to the files that it needs to import. */
  wanted: Map<string, Set<string>>
  /** The files that define the moved modules. */
  ownFiles: Set<string>
  /**
   * Whether moving more modules in a later run may create an import cycle with the store's file.
   */
  mayBecomeCircle: boolean
  restrictions: FileRestrictions
}

export function planImports(loadOrder: LoadOrder, needs: ImportNeeds): PlannedImports {
  const planned = proposeImports(loadOrder, needs)
  const edges: Edges = new Map()
  for (const [importer, own] of planned) {
    const { imports, calls } = loadOrder.linksOf(importer)
    edges.set(importer, [...imports, ...Array.from(own.values(), ({ from }) => from), ...calls])
  }
  loadOrder.revertDisturbances(edges)
  keepSafeImports(loadOrder, planned, edges)
  return planned
}

/** Chooses where each import comes from: the module's own file, or the Vuex store's file. */
function proposeImports(
  loadOrder: LoadOrder,
  { wanted, ownFiles, mayBecomeCircle, restrictions }: ImportNeeds,
): PlannedImports {
  const [storeFile, ...inFolder] = loadOrder.storeFiles
  const inStore = [...loadOrder.walk([storeFile]).positions.keys()]
  const importsStoreFile = (path: string): boolean =>
    loadOrder.edgesOf(path).includes(storeFile) ||
    (path !== storeFile && !!wanted.get(path)?.has(storeFile))
  // An import cycle must still be entered at the Vuex store's file. So if there is one, that file
  // re-exports the Pinia stores and other files import them from it.
  const isCircle = mayBecomeCircle || inStore.some(importsStoreFile)

  const planned: PlannedImports = new Map()
  function add(importer: string, target: string, from: string): void {
    const level = restrictions.get(importer)?.level
    const isFrozen = level === 'same imports' || level === 'untouched'
    if (isFrozen && !loadOrder.edgesOf(importer).includes(from)) return
    getOrInsert(planned, importer, () => new Map()).set(target, { from, isReady: true })
  }
  const indirect = new Set<string>()
  for (const [importer, targets] of wanted)
    for (const target of targets) {
      const mayBeIndirect = !inFolder.length && ownFiles.has(target) && !ownFiles.has(importer)
      const isIndirect = mayBeIndirect && (isCircle || restrictions.has(importer))
      add(importer, target, isIndirect ? storeFile : target)
      if (isIndirect && target !== storeFile) indirect.add(target)
    }
  // The re-exports are listed in load order. If only a glob loads those files, the re-exports will
  // run first and so decide the order.
  for (const target of inStore.filter((each) => indirect.has(each))) add(storeFile, target, target)
  return planned
}

/** Removes the planned imports that `edges` no longer has, and sets `isReady` on the others. */
function keepSafeImports(loadOrder: LoadOrder, planned: PlannedImports, edges: Edges): void {
  const runs = loadOrder.runs.map(({ starts }) => loadOrder.walk(starts, edges).positions)
  const loads = (importer: string, target: string): boolean =>
    importer === target || loadOrder.edgesOf(importer, edges).includes(target)
  for (const [importer, own] of planned)
    for (const [target, entry] of own) {
      const { from } = entry
      const isLate = (positions: Map<string, number>): boolean =>
        [from, target].some((path) => positions.get(path)! > positions.get(importer)!)
      entry.isReady = !runs.some(isLate)
      const isExported = from === target || (planned.get(from)?.has(target) && loads(from, target))
      if (!loads(importer, from) || !isExported) own.delete(target)
    }
}
