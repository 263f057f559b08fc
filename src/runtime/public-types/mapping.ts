// Parses the binding strings of the `vuex` option and `defineVuex` at the type level, so that
// `'User/name AS userName'` declares a member `userName` with that state's type.
import type { ComputedRef, WritableComputedRef } from 'vue'
import type { Split, Value } from './store'

export type Callable = (...args: Value[]) => Value

type Replaced<
  Text,
  Sign extends string,
  By extends string,
> = Text extends `${infer Head}${Sign}${infer Tail}`
  ? `${Head}${By}${Replaced<Tail, Sign, By>}`
  : Text
type Space = '\n' | '\r' | '\t' | '\u00A0'
/** Replaces line breaks, tabs and no-break spaces with plain spaces. */
type Spaced<Text> = Text extends `${infer Head}${Space}${infer Tail}`
  ? Spaced<`${Head} ${Tail}`>
  : Text
type Trim<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text
/** Splits a comma-separated list into a union of its trimmed items. */
type Items<Text> = Text extends `${infer Item},${infer Rest}`
  ? Items<Item> | Items<Rest>
  : Exclude<Trim<Spaced<Text>>, ''>

type As = 'AS' | 'as' | 'As' | 'aS'
type Is = 'IS' | 'is' | 'Is' | 'iS'
type FirstWord<Text> = Trim<Text> extends `${infer Word} ${string}` ? Word : Trim<Text>
/** The text after the last `Sign`, or all of it if it has none. */
type After<Text, Sign extends string> = Text extends `${string}${Sign}${infer Rest}`
  ? After<Rest, Sign>
  : Text
/** The text before the keyword `Word`, or all of it if it has none. */
type Before<Text, Word extends string> = Text extends `${infer Head} ${Word} ${string}`
  ? Head
  : Text
/** The name that a binding declares: its alias after AS, or else the last key of its path. */
type NameOf<Item, Kind> = Item extends `${string} ${As} ${infer Alias}`
  ? FirstWord<Alias>
  : Trim<
      Kind extends 'state' ? After<After<Before<Item, Is>, '/'>, '.'> : After<Before<Item, Is>, '/'>
    >

/** A binding's path, without its AS and IS clauses. */
type PathOf<Item> = Replaced<Before<Before<Spaced<Item>, Is>, As>, ' ', ''>
/** Splits `'User/tags[0].name'` into `['User', 'tags', '0', 'name']`. */
type KeysOf<Path> = Split<Replaced<Replaced<Replaced<Path, ']', ''>, '[', '/'>, '.', '/'>>

/** The type of the component member for one entry, which is a binding string or a function. */
type MappedMember<Kind, Entry> = Kind extends 'mutations' | 'actions'
  ? Entry extends (first: Value, ...args: infer Args) => infer Result
    ? (...args: Args) => Result
    : Kind extends 'actions'
      ? VuexAsr.Action<PathOf<Entry>>
      : VuexAsr.Mutation<PathOf<Entry>>
  : Entry extends Callable
    ? ReturnType<Entry>
    : Kind extends 'state'
      ? VuexAsr.StateAt<KeysOf<PathOf<Entry>>>
      : VuexAsr.Getter<PathOf<Entry>>

/**
 * The type that `defineVuex` returns for one entry: a function, or a ref that a model can write.
 */
type InSetup<Kind, Entry> = Kind extends 'mutations' | 'actions'
  ? MappedMember<Kind, Entry>
  : Spaced<Entry> extends `${string} ${Is} ${string}`
    ? WritableComputedRef<MappedMember<Kind, Entry>>
    : ComputedRef<MappedMember<Kind, Entry>>

type ListedBindings<Kind, Text> = { [Item in Items<Text> as NameOf<Item, Kind> & string]: Item }

/** Maps each name that the section `Kind` binds to its binding string or function. */
type Entries<Option, Kind extends keyof VuexOption> =
  Option extends Record<Kind, infer Given>
    ? Given extends string
      ? ListedBindings<Kind, Given>
      : Given extends readonly (infer Text)[]
        ? ListedBindings<Kind, Text>
        : Given
    : unknown

type Refs<Option, Kind extends keyof VuexOption, All = Entries<Option, Kind>> = {
  -readonly [Name in keyof All]: InSetup<Kind, All[Name]>
}
type MappedMembers<Option, Kind extends keyof VuexOption, All = Entries<Option, Kind>> = {
  -readonly [Name in keyof All]: MappedMember<Kind, All[Name]>
}

type Section<Fn = Callable> = string | readonly string[] | Record<string, string | Fn>
type StateReader = (
  state: VuexAsr.IfGenerated<VuexAsr.State>,
  getters: VuexAsr.Tables['getters'],
) => Value

/**
 * The `vuex` component option, and the argument of `defineVuex`. Each section is a list of bindings
 * such as `'User/name AS userName'`, or an object that maps names to bindings or functions.
 */
export interface VuexOption {
  state?: Section<StateReader>
  getters?: Section<StateReader>
  mutations?: Section
  actions?: Section
}

/**
 * The result of `defineVuex`: a ref for each state or getter binding, and a function for each
 * mutation or action.
 */
export type VuexBindings<Option> = Refs<Option, 'state'> &
  Refs<Option, 'getters'> &
  Refs<Option, 'mutations'> &
  Refs<Option, 'actions'>

/** The computed properties and methods that the `vuex` option adds to a component. */
export type VuexMembers<Option> = MappedMembers<Option, 'state'> &
  MappedMembers<Option, 'getters'> &
  MappedMembers<Option, 'mutations'> &
  MappedMembers<Option, 'actions'>

type LooseBinding<Bound> = Bound extends { readonly value: unknown }
  ? Bound extends ComputedRef
    ? ComputedRef<Value>
    : WritableComputedRef<Value>
  : Bound extends (...args: never[]) => Promise<unknown>
    ? (...args: Value[]) => Promise<Value>
    : Callable

/**
 * The result of `defineVuex` when its second argument chooses a store. The generated types describe
 * the main store only, so the values are `any`.
 */
export type OtherBindings<Option, All = VuexBindings<Option>> = [keyof VuexAsr.Generated] extends [
  never,
]
  ? All
  : { [Name in keyof All]: LooseBinding<All[Name]> }
