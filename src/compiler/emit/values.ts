import { pascalize } from '../../syntax/vue'
import { isIdentifierName } from '../text-tests'
import type { NameAllocator } from './names'

/** The names that a generated parameter must not have. */
const NO_PARAMETER = /^(this|true|false|null|undefined|arguments|eval|args|\$.*|__proto__)$/

/**
 * Collects the expressions that a tag passes to generated code, and names a parameter after each:
 * `row.id` becomes `rowId`.
 */
export class ChangingValues {
  private readonly byExpression = new Map<string, string>()

  /** `inUse` are the variables that no parameter may shadow. */
  constructor(
    private readonly names: NameAllocator,
    private readonly inUse: string[] = [],
  ) {}

  /**
   * Returns the parameter for an expression. The name is derived from `like`, which is the
   * expression without its guard.
   */
  nameOf(expression: string, like: string = expression): string {
    let name = this.byExpression.get(expression)
    if (name) return name
    const [first, ...others] = like.replace(/^this\./, '').split(/\??\./)
    const joined = first + others.map(pascalize).join('')
    const base = isIdentifierName(joined) && !NO_PARAMETER.test(joined) ? joined : 'value'
    const used = [...this.inUse, ...this.parameters]
    name = base
    for (let count = 2; used.includes(name) || !this.names.claimLocal(name); count++) {
      name = base + count
    }
    this.byExpression.set(expression, name)
    return name
  }

  get parameters(): string[] {
    return [...this.byExpression.values()]
  }

  get arguments(): string[] {
    return [...this.byExpression.keys()]
  }

  /** All the values as one object literal, or undefined if there are none. */
  get object(): string | undefined {
    const entries = Array.from(this.byExpression, ([code, name]) =>
      code === name ? name : `${name}: ${code}`,
    )
    return entries.length ? `{ ${entries.join(', ')} }` : undefined
  }
}
