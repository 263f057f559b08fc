import { fail } from '../fail'

/** One failed check: the state fields that it concerns, and the rule's error code or message. */
export interface Failure {
  valid: false
  fields: string[]
  error: string
}

/** A rule that was added with `BaseValidator.rule`. */
export interface Rule {
  name: string
  fields: string[]
  test(state: unknown): Failure[]
}

/** The base class of validators. Extend it, and call `this.rule(…)` in the constructor. */
export class BaseValidator {
  readonly rules: Rule[] = []
  /** The failures of the rule that is running, or undefined outside a rule. */
  private failures: Failure[] | undefined

  constructor(readonly name: string = '') {}

  /**
   * Adds a rule about `fields`. `test` receives the root state, and reports each failure by calling
   * `this.invalid(…)`. If it returns an array of failures, that array is used instead.
   */
  rule<State>(name: string, fields: string[], test: (this: this, state: State) => unknown): void {
    this.rules.push({
      name,
      fields,
      test: (state) => {
        // Calls can nest, because a rule may read a getter that runs another rule.
        const outer = this.failures
        const failures = (this.failures = [] as Failure[])
        try {
          const returned = test.call(this, state as State)
          const listed = (Array.isArray(returned) ? returned : failures) as (Failure | undefined)[]
          return listed.filter((failure): failure is Failure => failure?.valid === false)
        } finally {
          this.failures = outer
        }
      },
    })
  }

  /** Records a failure of the running rule, and returns it. Throws outside a rule. */
  invalid(fields: string | string[], error: string): Failure {
    const failures = this.failures ?? fail('invalid() can only be called inside a rule.')
    const failure: Failure = { valid: false, fields: [fields].flat(), error }
    failures.push(failure)
    return failure
  }

  /** Returns the failures that the running rule has recorded so far, or null if it has none. */
  errors(): Failure[] | null {
    return this.failures?.length ? this.failures : null
  }

  /** Whether `value` is a finite number. */
  isNumber(value: unknown): value is number {
    return Number.isFinite(value)
  }

  /** Whether `value` is a string that isn't empty. */
  isString(value: unknown): value is string {
    return typeof value === 'string' && value !== ''
  }

  /** Whether `value` is something other than undefined, null and NaN. */
  hasValue(value: unknown): boolean {
    return value !== undefined && value !== null && !Number.isNaN(value)
  }
}
