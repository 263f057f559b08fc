// Evaluates an imported value for the check, which needs to know whether it is the store, a name or
// a list of names, or a constant that doesn't exist.
import { CALL, UNKNOWN } from '../types'
import type { ImportedValue, ImportQuery } from '../types'
import type { Realm } from './realm'
import { RecordedStore } from './recorded-store'
import { isObject, isUnknown } from './stand-in'

export function importedValue(
  realm: Realm,
  store: RecordedStore,
  { importer, request, steps }: ImportQuery,
): ImportedValue {
  try {
    const exports = realm.require(request, importer) as Record<string, unknown>
    let found: unknown =
      steps[0] === 'default' && !exports.__esModule ? { default: exports } : exports
    for (const [at, step] of steps.entries()) {
      if (step !== CALL && lacks(realm, found, step))
        return { is: 'missing', at, others: Object.keys(found) }
      found = step === CALL ? (found as () => unknown)() : (found as Record<string, unknown>)[step]
    }
    if (RecordedStore.behind(found)?.file === store.file) return { is: 'store' }
    if (found && found === store.wrapper) return { is: 'wrapped store' }
    const names: unknown[] = Array.isArray(found) ? [...(found as unknown[])] : [found]
    if (names.some((name) => typeof name !== 'string' || isUnknown(name))) return undefined
    return { is: 'names', value: typeof found === 'string' ? found : (names as string[]) }
  } catch {
    return undefined
  }
}

/**
 * Whether `object` is a table of string constants whose keys are all known and don't include `key`.
 */
function lacks(realm: Realm, object: unknown, key: string): object is object {
  if (!isObject(object) || key in object || object[key] !== undefined) return false
  if (realm.escaped.has(object) || Object.keys(object).some((each) => each.includes(UNKNOWN)))
    return false
  const holdsNames = (value: unknown): boolean =>
    typeof value === 'string' ||
    (isObject(value) && Object.values(value).some((each) => typeof each === 'string'))
  return Object.values(object).some(holdsNames)
}
