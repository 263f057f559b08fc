import { Store as VuexStore } from 'vuex'
import { fail } from '../fail'
import { computed, effectScope, isVue2 } from '../vue'
import type { Store } from '../types'
import { trackerOf } from '../vuex-internals'
import type { BaseValidator, Failure } from './base-validator'

export interface StoreValidator {
  /** Takes a validator's or a rule's name, or none for all. */
  isValid(name?: string): true | Failure[]
  /** The failures that name `path`: a property, `module.property`, or a whole validator. */
  isInvalid(path: string): Failure[] | null
}

function createValidator(store: Store, validators: BaseValidator[]): StoreValidator {
  trackerOf(store)
  // Detached, or the results would end with the component that first asked for them.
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
      // A validator's name stands for all its rules, unless a field has that name too.
      const isWhole = !fields.has(path)
      const failures = results.flatMap(({ names: [module], failures }) =>
        failures.value.filter(
          (failure) =>
            (isWhole && module === path) ||
            failure.fields.some((field) => field === path || `${module}.${field}` === path),
        ),
      )
      return failures.length ? failures : null
    },
  }
}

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
      // `Vue.use` is global and knows no store.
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
    if (globals.$store) return void attach(globals.$store)
    Object.defineProperty(globals, '$store', {
      configurable: true,
      set(store: Store) {
        Object.defineProperty(globals, '$store', { value: store, writable: true, enumerable: true })
        attach(store)
      },
    })
  },
}
