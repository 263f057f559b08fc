// Tells of a Vue or a Vuex whose private parts aren't what the runtime rests on. Call these only
// behind `process.env.NODE_ENV !== 'production'`, so that they are shaken out.
import Vuex from 'vuex'
import { warn } from './fail'
import { version } from './vue'

let hasWarned = false

export function warnOfVersions(cause: string): void {
  if (hasWarned) return
  hasWarned = true
  warn(
    `Bindings may not work on Vue ${version} with Vuex ${Vuex.version}: ${cause}. ` +
      'Update unplugin-vuex-asr, or report these versions to it.',
  )
}

export function expectFields(subject: object, what: string, fields: string[]): void {
  const missing = fields.find((field) => !(field in subject))
  if (missing) warnOfVersions(`${what} has no "${missing}"`)
}

/** A unit test's plain object in a store's place needs none. */
export function expectStoreFields(store: object, fields: string[]): void {
  if (store instanceof Vuex.Store) expectFields(store, 'the store', fields)
}
