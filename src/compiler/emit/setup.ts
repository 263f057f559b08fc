// Compiles bindings to constants of a setup function: a `computed` for a value, and a function for
// a mutation or an action.
import { body, enclosed, object } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { isVapor } from '../../syntax/file'
import type { ParsedFile } from '../../syntax/file'
import { holesOf, isMethod } from '../model'
import type { Binding, PiniaStore } from '../model'
import { StoreAccessCode } from './access'
import type { InstanceCode } from './access'
import type { Dialect } from './dialect'
import { parametersType, restParameter } from './members'
import type { NameAllocator } from './names'

interface SetupOutput {
  file: ParsedFile
  names: NameAllocator
  dialect: Dialect
}

/** Collects the generated constants of one block, and declares each only once. */
export class SetupBlock {
  private readonly declared = new Set<string>()
  private pending: Code[] = []

  constructor(private readonly output: SetupOutput) {}

  /**
   * Declares a constant whose name is derived from `base`, and returns that name. Calls with the
   * same `base` and `identity` share one constant.
   */
  declare(base: string, identity: string, create: () => Code, digested?: string): string {
    const name = this.output.names.marked(base, identity, digested)
    if (!this.declared.has(name)) {
      this.declared.add(name)
      // `create` may declare constants that the value needs, and those must be added first.
      const value = create()
      this.add([`const ${name} = `, value])
    }
    return name
  }

  add(statement: Code): void {
    this.pending.push(statement)
  }

  /** Returns and clears the statements that were added since the last call. */
  take(): Code[] {
    const statements = this.pending
    this.pending = []
    return statements
  }

  get instance(): string {
    return this.constant('instance', this.currentInstance())
  }

  /**
   * The code for the component's public instance. Test Utils adds its mocks only after setup, so
   * properties such as `$store` are read from it at each use.
   */
  get self(): string {
    return `${this.instance}.proxy${this.output.names.nonNull}`
  }

  /**
   * The code for the same store as the template's `$store`. Vapor has no `$store` and no instance,
   * so there the store is injected.
   */
  get store(): string {
    return isVapor(this.output.file) ? this.injectedStore() : `${this.self}.$store`
  }

  /**
   * Returns a constant for the store that `useStore(key)` would return. Without a key, it falls
   * back to `$store`, for Test Utils' mocks and for Vuex 3.
   */
  injectedStore(key?: string): string {
    const inject = this.fromVue('inject')
    if (key) return this.constant('store', `${inject}(${key})${this.output.names.nonNull}`)
    if (isVapor(this.output.file)) return this.constant('store', `${inject}('store')`)
    const { dialect, names } = this.output
    return this.constant(
      'store',
      dialect.injectedStore(inject, this.currentInstance(), names.nonNull),
    )
  }

  piniaStore(store: PiniaStore): string {
    const { names } = this.output
    return this.constant(`${store.id} store`, `${names.store(store)}()`)
  }

  /**
   * Returns how code in this block reaches the stores. `vuex` returns the code for the Vuex store.
   */
  stores(vuex: () => string): Pick<InstanceCode, 'global' | 'piniaStore'> {
    const pinia = (): string =>
      this.constant('pinia', `${this.output.names.helper('getActivePinia', 'pinia')}()`)
    return {
      global: (name) => (name === '$store' ? vuex() : pinia()),
      piniaStore: (store) => this.piniaStore(store),
    }
  }

  /**
   * Returns a ref or a function for a binding. The expressions in its path are copied unchanged.
   */
  valueFor(binding: Binding, vuex: () => string): Code {
    const access = new StoreAccessCode(this.output.names, {
      ...this.stores(vuex),
      hole: ({ expression }) => expression,
      passed: (variable) => ({ variable }),
    })
    if (isMethod(binding)) {
      const rest = restParameter(this.output.names, binding)
      return [
        `(${rest}${parametersType(this.output.names, binding)}) => `,
        enclosed(access.send(binding.source, rest)),
      ]
    }
    const ref = access.ref(binding)
    if (ref) return ref
    const parameter = valueParameter(this.output, binding)
    const { get, set } = access.accessors(binding, parameter)
    return this.computed(get, set && [`(${parameter}) => `, body(set)])
  }

  computed(get: Code, setter?: Code): Code {
    const getter = ['() => ', enclosed(get)]
    const computed = this.fromVue('computed')
    if (!setter) return [`${computed}(`, getter, ')']
    return [
      `${computed}(`,
      object(
        [
          ['get: ', getter],
          ['set: ', setter],
        ],
        true,
      ),
      ')',
    ]
  }

  private currentInstance(): string {
    return `${this.fromVue('getCurrentInstance')}()${this.output.names.nonNull}`
  }

  private constant(base: string, value: string): string {
    return this.declare(base, value, () => value)
  }

  private fromVue(name: string): string {
    return this.output.names.helper(name, 'vue')
  }
}

/** Returns `value`, or another name if the path uses a variable of the user's named `value`. */
function valueParameter({ names }: SetupOutput, { source }: Binding): string {
  return holesOf(source).some(({ expression }) => /\bvalue\b/.test(expression))
    ? names.marked('value', 'parameter')
    : 'value'
}
