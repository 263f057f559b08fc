// Warns when the installed Vue or Vuex lacks a private field that the runtime depends on. Call
// these only behind `process.env.NODE_ENV !== 'production'`, so that production bundles drop them.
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

/**
 * Checks a store's private fields, unless it is a unit test's mock. `instanceof` can't tell the two
 * apart here, because importing Vuex would break apps that don't have it.
 */
export function expectStoreFields(store: object, fields: string[]): void {
  if (store.constructor !== Object && 'registerModule' in store)
    expectFields(store, 'the store', fields)
}
