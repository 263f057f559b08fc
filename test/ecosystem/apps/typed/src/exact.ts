type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `exact<string>()(value)` compiles only if the value is a string: not `any`, and not narrower. */
export const exact =
  <Expected>() =>
  <Given>(value: Given, ..._: Equal<Given, Expected> extends true ? [] : [wrong: never]) =>
    _.length ? undefined : value
