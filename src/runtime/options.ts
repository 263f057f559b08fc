// Helpers that compiled code calls to extend a component's options.
import { fail } from './fail'
import { isVue2 } from './vue'
import type { Host, Members, Method } from './types'

interface ExtendableComponent extends Members {
  __vccOpts?: ExtendableComponent
  mixins?: object[]
  extend?: (members: Members) => object
}

export const mapValues = <From, To>(
  object: Record<string, From>,
  convert: (value: From) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value)]))

/**
 * Returns a copy of a component with `members` added. Compiled code uses it where the options
 * aren't an object literal that the compiler can edit.
 */
export function withMembers<Given extends object>(given: Given, members: Members): Given {
  const component = given as ExtendableComponent
  if (isVue2 && typeof given === 'function') return component.extend!(members) as Given
  const options = component.__vccOpts ?? component
  const { created } = members
  return {
    ...options,
    // Vue 2 caches the constructor in `_Ctor`, and the copy must not reuse the original's.
    ...(isVue2 && { _Ctor: undefined }),
    ...(created && { mixins: [...(options.mixins ?? []), { created }] }),
    computed: { ...options.computed, ...members.computed },
    methods: { ...options.methods, ...members.methods },
  } as Given
}

/**
 * Adds a mixin to the options of a class component's decorator. Putting `computed` or hooks
 * straight into those options would replace the class's own.
 */
export const withMixin = <Given extends object>(options: Given, mixin: object): Given => ({
  ...options,
  mixins: [...((options as { mixins?: object[] }).mixins ?? []), mixin],
})

/** Turns the `validators` option into computed properties. */
export function mapValidators(checks: Record<string, Method>): Record<string, Method> {
  return mapValues(
    checks,
    (check) =>
      function (this: Host) {
        const { $validator } = this.$store as { $validator?: object }
        if (!$validator) fail('The validators option needs app.use(VuexValidator, { validators }).')
        return check.call(this, $validator)
      },
  )
}
