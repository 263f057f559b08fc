import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { optionsOfClass } from '../adapters/class-libraries'
import { importGlob } from './dynamic-imports'
import type { Loader } from './dynamic-imports'
import type { Hooks } from './hook-types'
import type { Places } from './places'
import { isUnknown } from './stand-in'

/** The part of `Realm` that the hooks use. */
interface HookedRun extends Loader {
  places: Places
  registrations: Set<string>
  classes: WeakMap<object, object>
  classBodies: WeakMap<object, { file: string; offset: number }>
  undefinedKeys: Set<string>
  takeGuess(): boolean
  require(request: string, importer: string): unknown
  completed<Known extends object>(known: Known): Known
}

/** Creates the hooks that the instrumented code of `file` calls. `Hooks` describes each of them. */
export function createHooks(realm: HookedRun, file: string, exports: object): Hooks {
  const computedKeys = new Map<string, string>()
  const note = (object: object, key: string, line: number, column: number): void =>
    realm.places.note(object, key, { file, line, column })

  return {
    test: (value) => (isUnknown(value) ? realm.takeGuess() : value),
    loop: (value) => !isUnknown(value) && value,
    unary: (value, operate) => (isUnknown(value) ? realm.unknown() : operate(value)),
    binary: (left, right, operate) =>
      isUnknown(left) || isUnknown(right) ? realm.unknown() : operate(left, right),
    registering(argument, offset) {
      realm.registrations.add(`${file}:${offset}`)
      return argument
    },
    keys(object, places) {
      for (const [key, line, column] of places)
        note(object, key ?? computedKeys.get(`${line}:${column}`)!, line, column)
      return object
    },
    exports(entries) {
      Object.defineProperty(exports, '__esModule', { value: true })
      for (const [name, read, line, column] of entries) {
        defineExport(exports, name, read)
        if (line) note(exports, name, line, column!)
      }
    },
    exportAll(other) {
      for (const name of Object.keys(other)) {
        if (name !== 'default' && !(name in exports))
          defineExport(exports, name, () => other[name as never])
      }
    },
    computed(key, line, column) {
      computedKeys.set(`${line}:${column}`, String(key))
      if (String(key).includes('undefined')) realm.undefinedKeys.add(file)
      return key
    },
    decorated(type, given, members, offset) {
      const { namespaced, dynamic, store, name } = given as Record<string, unknown>
      const inherited = realm.classes.get(Object.getPrototypeOf(type) as object)
      const options = { ...optionsOfClass(members, inherited, note), namespaced }
      realm.classes.set(type as object, options)
      realm.classBodies.set(options, { file, offset })
      if (dynamic)
        (store as { registerModule?(...args: unknown[]): void }).registerModule?.(name, options)
    },
    unknown: () => realm.unknown(),
    import: (request) => Promise.resolve().then(() => realm.require(String(request), file)),
    meta: createImportMeta(realm, file),
  }
}

function defineExport(exports: object, name: string, read: () => unknown): void {
  const get = (): unknown => {
    try {
      return read()
    } catch (error) {
      // In an import cycle, the variable may not be initialized yet.
      if ((error as Error).name === 'ReferenceError') return undefined
      throw error
    }
  }
  Object.defineProperty(exports, name, { get, enumerable: true, configurable: true })
}

function createImportMeta(realm: HookedRun, file: string): object {
  const glob = importGlob(realm, file)
  return realm.completed({
    hot: undefined,
    webpackHot: undefined,
    url: pathToFileURL(file).href,
    dirname: dirname(file),
    glob,
    globEager: (patterns: string) => glob(patterns, { eager: true }),
  })
}
