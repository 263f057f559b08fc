import { pascalize } from '../../syntax/vue'
import { isIdentifierName } from '../text-tests'
import type { NameAllocator } from './names'

const NO_PARAMETER = /^(this|true|false|null|undefined|arguments|eval|args|\$.*|__proto__)$/

/** The expressions that a tag hands to generated code, each under a name that is like it. */
export class ChangingValues {
  private readonly byExpression = new Map<string, string>()

  /** No name will hide one of `inUse`. */
  constructor(
    private readonly names: NameAllocator,
    private readonly inUse: string[] = [],
  ) {}

  /** `like` is the expression without what guards it. */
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

  /** All as one object, if there are any. */
  get object(): string | undefined {
    const entries = Array.from(this.byExpression, ([code, name]) =>
      code === name ? name : `${name}: ${code}`,
    )
    return entries.length ? `{ ${entries.join(', ')} }` : undefined
  }
}
