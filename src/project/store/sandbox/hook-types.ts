// The hooks that `instrument.ts` inserts calls of into the user's code. `hooks.ts` implements them.

/** The variable through which instrumented code reaches its `Hooks`. */
export const HOOKS = '__asr'

/** Matches the Vuex methods that can add names to an existing store. */
export const REGISTERS = /^(registerModule|hotUpdate|replaceState)$/

export interface Hooks {
  /** Wraps the condition of an `if` or a ternary. An unknown value becomes the run's guess. */
  test(value: unknown): unknown
  /** Wraps a loop's condition. An unknown value becomes false, so that the loop ends. */
  loop(value: unknown): unknown
  /** Wraps `!` and `typeof`, so that an unknown operand gives an unknown result. */
  unary(value: unknown, operate: (value: unknown) => unknown): unknown
  /** Wraps a comparison, so that an unknown operand gives an unknown result. */
  binary(
    left: unknown,
    right: unknown,
    operate: (left: unknown, right: unknown) => unknown,
  ): unknown
  /**
   * Wraps the first argument of a `REGISTERS` call, to record that the call at `offset` has run.
   */
  registering(argument: unknown, offset: number): unknown
  /** Wraps an object literal, to record the location of each key. */
  keys<Value extends object>(object: Value, places: KeyPlace[]): Value
  /** Defines the file's ES exports as getters. */
  exports(entries: [name: string, read: () => unknown, line?: number, column?: number][]): void
  /** Implements `export * from`. */
  exportAll(module: object): void
  /** Wraps a computed key, to record its value for `keys`. */
  computed(key: unknown, line: number, column: number): unknown
  /** Records a class that vuex-module-decorators would turn into a module. */
  decorated(type: unknown, options: unknown, members: DecoratedMember[], bodyOffset: number): void
  /** Returns a stand-in. It replaces JSX. */
  unknown(): unknown
  /** Replaces `import()`. */
  import(request: string): Promise<unknown>
  /** Replaces `import.meta`. */
  meta: object
}

/** A key of an object literal with its position. The key is `null` if it is computed. */
export type KeyPlace = [key: string | null, line: number, column: number]

export type DecoratedMember = [
  decorator: string,
  name: string,
  line: number,
  column: number,
  options: unknown,
]
