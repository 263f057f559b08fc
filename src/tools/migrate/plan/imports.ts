// Decides which new imports can be added, and from which file, by trying them on the order of loading.
import { getOrInsert } from '../../../collections'
import type { Edges, LoadOrder } from '../../changes/verify/load-order'
import type { Admissions, Setbacks } from './types'

interface Wishes {
  /** The files that each importer needs. */
  wanted: Map<string, Set<string>>
  /** The files that the moved modules are written in. */
  ownFiles: Set<string>
  mayBecomeCircle: boolean
  setbacks: Setbacks
}

export function admit(
  loadOrder: LoadOrder,
  { wanted, ownFiles, mayBecomeCircle, setbacks }: Wishes,
): Admissions {
  const [storeFile, ...inFolder] = loadOrder.storeFiles
  const inStore = [...loadOrder.walk([storeFile]).positions.keys()]
  const leadsBack = (path: string): boolean =>
    loadOrder.edgesOf(path).includes(storeFile) ||
    (path !== storeFile && !!wanted.get(path)?.has(storeFile))
  // A circle of imports has to be entered where it was, so then the store's file exports the stores.
  const isCircle = mayBecomeCircle || inStore.some(leadsBack)

  const admissions: Admissions = new Map()
  function add(importer: string, target: string, from: string): void {
    const isFrozen =
      (setbacks.get(importer)?.remedy ?? 'imports from the store file') !==
      'imports from the store file'
    if (isFrozen && !loadOrder.edgesOf(importer).includes(from)) return
    getOrInsert(admissions, importer, () => new Map()).set(target, { from, isReady: true })
  }
  const indirect = new Set<string>()
  for (const [importer, targets] of wanted)
    for (const target of targets) {
      const mayBeIndirect = !inFolder.length && ownFiles.has(target) && !ownFiles.has(importer)
      const isIndirect = mayBeIndirect && (isCircle || setbacks.has(importer))
      add(importer, target, isIndirect ? storeFile : target)
      if (isIndirect && target !== storeFile) indirect.add(target)
    }
  // The exports keep the order of loading, as a glob may be all that loads their files today.
  for (const target of inStore.filter((each) => indirect.has(each))) add(storeFile, target, target)

  const edges: Edges = new Map()
  for (const [importer, own] of admissions) {
    const { imports, calls } = loadOrder.linksOf(importer)
    edges.set(importer, [...imports, ...Array.from(own.values(), ({ from }) => from), ...calls])
  }
  loadOrder.revertDisturbances(edges)

  const runs = loadOrder.runs.map(({ starts }) => loadOrder.walk(starts, edges).positions)
  const loads = (importer: string, target: string): boolean =>
    importer === target || loadOrder.edgesOf(importer, edges).includes(target)
  for (const [importer, own] of admissions)
    for (const [target, admission] of own) {
      const { from } = admission
      const isLate = (positions: Map<string, number>): boolean =>
        [from, target].some((path) => positions.get(path)! > positions.get(importer)!)
      admission.isReady = !runs.some(isLate)
      const isExported =
        from === target || (admissions.get(from)?.has(target) && loads(from, target))
      if (!loads(importer, from) || !isExported) own.delete(target)
    }
  return admissions
}
