import { fail } from '../fail'

export interface Failure {
  valid: false
  fields: string[]
  error: string
}

export interface Rule {
  name: string
  fields: string[]
  test(state: unknown): Failure[]
}

/** Extend it, and add rules in the constructor. */
export class BaseValidator {
  readonly rules: Rule[] = []
  private failures: Failure[] | undefined

  constructor(readonly name: string = '') {}

  rule<State>(name: string, fields: string[], test: (this: this, state: State) => unknown): void {
    this.rules.push({
      name,
      fields,
      test: (state) => {
        // A rule may read a getter that runs another rule.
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

  invalid(fields: string | string[], error: string): Failure {
    const failures = this.failures ?? fail('invalid() can only be called inside a rule.')
    const failure: Failure = { valid: false, fields: [fields].flat(), error }
    failures.push(failure)
    return failure
  }

  errors(): Failure[] | null {
    return this.failures?.length ? this.failures : null
  }

  isNumber(value: unknown): value is number {
    return Number.isFinite(value)
  }

  isString(value: unknown): value is string {
    return typeof value === 'string' && value !== ''
  }

  hasValue(value: unknown): boolean {
    return value !== undefined && value !== null && !Number.isNaN(value)
  }
}
