// Types only. Add "unplugin-vuex-asr/client" to `compilerOptions.types`.
import type { ComputedRef, InjectionKey, WritableComputedRef } from 'vue'

// `any`: a string says nothing of the type of the state that it names.
/* eslint-disable @typescript-eslint/no-explicit-any */
type Value = any
/* eslint-enable @typescript-eslint/no-explicit-any */

type Callable = (...args: Value[]) => Value

type Space = '\n' | '\r' | '\t' | '\u00A0'
type Spaced<Text> = Text extends `${infer Head}${Space}${infer Tail}`
  ? Spaced<`${Head} ${Tail}`>
  : Text
type Trim<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text
type Items<Text> = Text extends `${infer Item},${infer Rest}`
  ? Items<Item> | Items<Rest>
  : Exclude<Trim<Spaced<Text>>, ''>

type As = 'AS' | 'as' | 'As' | 'aS'
type Is = 'IS' | 'is' | 'Is' | 'iS'
type FirstWord<Text> = Trim<Text> extends `${infer Word} ${string}` ? Word : Trim<Text>
type After<Text, Sign extends string> = Text extends `${string}${Sign}${infer Rest}`
  ? After<Rest, Sign>
  : Text
type PathOf<Item> = Item extends `${infer Path} ${Is} ${string}` ? Path : Item

type NameOf<Item, Kind> = Item extends `${string} ${As} ${infer Alias}`
  ? FirstWord<Alias>
  : Trim<Kind extends 'state' ? After<After<PathOf<Item>, '/'>, '.'> : After<PathOf<Item>, '/'>>

type Bound<Kind, Entry> = Kind extends 'actions'
  ? Entry extends (first: Value, ...args: infer Args) => infer Result
    ? (...args: Args) => Result
    : (payload?: Value) => Promise<Value>
  : Kind extends 'mutations'
    ? Entry extends (first: Value, ...args: infer Args) => infer Result
      ? (...args: Args) => Result
      : (payload?: Value) => void
    : Entry extends (...args: Value[]) => infer Result
      ? ComputedRef<Result>
      : Spaced<Entry> extends `${string} ${Is} ${string}`
        ? WritableComputedRef<Value>
        : ComputedRef<Value>

type FromList<Kind, Text> = {
  [Item in Items<Text> as NameOf<Item, Kind> & string]: Bound<Kind, Item>
}

type FromSection<Kind, Section> = Section extends string
  ? FromList<Kind, Section>
  : Section extends readonly (infer Text)[]
    ? FromList<Kind, Text>
    : { -readonly [Name in keyof Section]: Bound<Kind, Section[Name]> }

type Section<Fn = Callable> = string | readonly string[] | Record<string, string | Fn>

export interface VuexOption {
  state?: Section<(state: Value, getters: Value) => Value>
  getters?: Section<(state: Value, getters: Value) => Value>
  mutations?: Section
  actions?: Section
}

type Part<Option, Kind extends keyof VuexOption> =
  Option extends Record<Kind, infer Given> ? FromSection<Kind, Given> : unknown

/** The refs and functions that `defineVuex` returns, named as the strings name them. */
export type VuexBindings<Option> = Part<Option, 'state'> &
  Part<Option, 'getters'> &
  Part<Option, 'mutations'> &
  Part<Option, 'actions'>

export interface LocalModule {
  name: string | number
  state?: object | (() => object)
  getters?: Record<string, Callable>
  mutations?: Record<string, Callable>
  actions?: Record<string, Callable | { root?: boolean; handler: Callable }>
}

export interface Validator {
  isValid(name?: string): true | { valid: false; fields: string[]; error: string }[]
  isInvalid(path: string): { valid: false; fields: string[]; error: string }[] | null
}

interface CompiledOptions {
  vuex?: VuexOption
  local?: (this: Value) => LocalModule
  validators?: Record<string, (validator: Validator) => unknown>
}

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into Vue's
  interface ComponentCustomOptions extends CompiledOptions {}
}

declare global {
  /** Compiled away: it needs no import. */
  function defineVuex<const Option extends VuexOption>(
    option: Option,
    store?: { key?: string | symbol | InjectionKey<unknown> },
  ): VuexBindings<Option>
}
