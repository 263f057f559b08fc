import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { importGlob } from './dynamic-imports'
import type { Hooks } from './instrument'
import type { Realm } from './realm'
import { isUnknown } from './stand-in'

/** What the instrumented code of `file` calls. */
export function createHooks(realm: Realm, file: string): Hooks {
  const glob = importGlob(realm, file)
  const meta = {
    hot: undefined,
    webpackHot: undefined,
    url: pathToFileURL(file).href,
    dirname: dirname(file),
    glob,
    globEager: (patterns: string) => glob(patterns, { eager: true }),
  }
  return {
    test: (value) => (isUnknown(value) ? realm.takeGuess() : value),
    loop: (value) => !isUnknown(value) && value,
    unary: (value, operate) => (isUnknown(value) ? realm.unknown() : operate(value)),
    binary: (left, right, operate) =>
      isUnknown(left) || isUnknown(right) ? realm.unknown() : operate(left, right),
    registering: (offset) => void realm.registrations.add(`${file}:${offset}`),
    unknown: () => realm.unknown(),
    import: (request) => Promise.resolve().then(() => realm.require(String(request), file)),
    meta: realm.completed(meta),
  }
}
