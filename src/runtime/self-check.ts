// Tells of a Vue or a Vuex whose private parts aren't what the runtime rests on. Call these only
// behind `process.env.NODE_ENV !== 'production'`, so that they are shaken out.
import { warn } from './fail'
import { version } from './vue'

let hasWarned = false

export function warnOfVersions(cause: string): void {
  if (hasWarned) return
  hasWarned = true
  warn(
    `Bindings may not work on Vue ${version}: ${cause}. ` +
      'Update unplugin-vuex-asr, or report to it what "npm ls vue vuex" prints.',
  )
}

export function expectFields(subject: object, what: string, fields: string[]): void {
  const missing = fields.find((field) => !(field in subject))
  if (missing) warnOfVersions(`${what} has no "${missing}"`)
}

/** A unit test's plain object needs none. Vuex can't be imported to tell, as an app may not have it. */
export function expectStoreFields(store: object, fields: string[]): void {
  if (store.constructor !== Object && 'registerModule' in store)
    expectFields(store, 'the store', fields)
}
