import { Store as VuexStore } from 'vuex'
import { fail } from '../fail'
import { computed, effectScope, isVue2 } from '../vue'
import type { Store } from '../types'
import { trackerOf } from '../vuex-internals'
import type { BaseValidator, Failure } from './base-validator'

/** The type of `store.$validator`. Its results are reactive. */
export interface StoreValidator {
  /**
   * Returns true, or the failures of the validator or rule called `name`. Without a name, all rules
   * count. An unknown name throws.
   */
  isValid(name?: string): true | Failure[]
  /**
   * Returns the failures that concern `path`, or null if there are none. `path` is a field
   * (`name`), a validator's name and a field (`User.name`), or a validator's name alone (`User`).
   */
  isInvalid(path: string): Failure[] | null
}

function createValidator(store: Store, validators: BaseValidator[]): StoreValidator {
  // Installs the wrappers that keep computed values working after a module is registered.
  trackerOf(store)
  // The scope is detached. Otherwise these computed values would stop when the component that first
  // read `$validator` unmounts.
  const results = effectScope(true).run(() =>
    validators.flatMap((validator) =>
      validator.rules.map((rule) => ({
        names: [validator.name, rule.name],
        failures: computed(() => rule.test(store.state)),
      })),
    ),
  )!
  const known = new Set([...validators.map(({ name }) => name), ...results.flatMap((r) => r.names)])

  const fields = new Set(validators.flatMap(({ rules }) => rules.flatMap((rule) => rule.fields)))

  return {
    isValid(name) {
      if (name && !known.has(name)) {
        fail(`No validator or rule is named "${name}". There are: ${[...known].join(', ')}.`)
      }
      const failures = results
        .filter(({ names }) => !name || names.includes(name))
        .flatMap((result) => result.failures.value)
      return failures.length ? failures : true
    },
    isInvalid(path) {
      // A validator's name selects the failures of all its rules, unless a field has that name too.
      const mayBeValidator = !fields.has(path)
      const failures = results.flatMap(({ names: [module], failures }) =>
        failures.value.filter(
          (failure) =>
            (mayBeValidator && module === path) ||
            failure.fields.some((field) => field === path || `${module}.${field}` === path),
        ),
      )
      return failures.length ? failures : null
    },
  }
}

/**
 * A Vue plugin that adds `$validator` to the Vuex store:
 * `app.use(VuexValidator, { validators: [new UserValidator()] })`.
 */
export const VuexValidator = {
  install(app: object, options: { validators: BaseValidator[] }): void {
    const validators = options?.validators
    if (!Array.isArray(validators) || !validators.every((entry) => Array.isArray(entry?.rules))) {
      fail('VuexValidator needs { validators }: an array of BaseValidator instances.')
    }
    const attach = (store: Store): StoreValidator => {
      const value = createValidator(store, validators)
      Object.defineProperty(store, '$validator', { value, configurable: true })
      return value
    }

    if (isVue2) {
      // `Vue.use` is global and has no access to a store, so each store creates its validator when
      // `$validator` is first read.
      Object.defineProperty(VuexStore.prototype, '$validator', {
        configurable: true,
        get(this: Store) {
          return attach(this)
        },
      })
      return
    }

    const globals = (app as { config: { globalProperties: { $store?: Store } } }).config
      .globalProperties
    // If the store isn't installed yet, the setter below waits for `app.use(store)`.
    if (globals.$store) return void attach(globals.$store)
    Object.defineProperty(globals, '$store', {
      configurable: true,
      set(store: Store) {
        // Replaces this setter with the plain property that Vuex meant to create.
        Object.defineProperty(globals, '$store', { value: store, writable: true, enumerable: true })
        attach(store)
      },
    })
  },
}
