// What instrumented code calls.

/** The name under which instrumented code finds its `Hooks`. */
export const HOOKS = '__asr'

/** The store's methods that add to it. */
export const REGISTERS = /^(registerModule|hotUpdate|replaceState)$/

export interface Hooks {
  /** Decides a branch that may depend on something unknown. */
  test(value: unknown): unknown
  /** Ends a loop whose condition is unknown. */
  loop(value: unknown): unknown
  /** Keeps unknown what an operator would turn into a plain answer. */
  unary(value: unknown, operate: (value: unknown) => unknown): unknown
  binary(
    left: unknown,
    right: unknown,
    operate: (left: unknown, right: unknown) => unknown,
  ): unknown
  /** Notes that a call which adds to the store has run. */
  registering(argument: unknown, offset: number): unknown
  /** Notes where an object's keys are written. A computed one is found by its place. */
  keys<Value extends object>(object: Value, places: KeyPlace[]): Value
  exports(entries: [name: string, read: () => unknown, line?: number, column?: number][]): void
  exportAll(module: object): void
  computed(key: unknown, line: number, column: number): unknown
  /** A class that its decorators make a module of. */
  decorated(type: unknown, options: unknown, members: DecoratedMember[], bodyOffset: number): void
  unknown(): unknown
  import(request: string): Promise<unknown>
  meta: object
}

export type KeyPlace = [key: string | null, line: number, column: number]

export type DecoratedMember = [
  decorator: string,
  name: string,
  line: number,
  column: number,
  options: unknown,
]
