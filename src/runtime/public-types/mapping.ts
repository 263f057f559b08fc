// The binders' grammar in types, for the strings of `vuex:` and `defineVuex`.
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
type Before<Text, Word extends string> = Text extends `${infer Head} ${Word} ${string}`
  ? Head
  : Text
type NameOf<Item, Kind> = Item extends `${string} ${As} ${infer Alias}`
  ? FirstWord<Alias>
  : Trim<
      Kind extends 'state' ? After<After<Before<Item, Is>, '/'>, '.'> : After<Before<Item, Is>, '/'>
    >

type PathOf<Item> = Replaced<Before<Before<Spaced<Item>, Is>, As>, ' ', ''>
type KeysOf<Path> = Split<Replaced<Replaced<Replaced<Path, ']', ''>, '[', '/'>, '.', '/'>>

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

type InSetup<Kind, Entry> = Kind extends 'mutations' | 'actions'
  ? MappedMember<Kind, Entry>
  : Spaced<Entry> extends `${string} ${Is} ${string}`
    ? WritableComputedRef<MappedMember<Kind, Entry>>
    : ComputedRef<MappedMember<Kind, Entry>>

type ListedBindings<Kind, Text> = { [Item in Items<Text> as NameOf<Item, Kind> & string]: Item }

/** By each name that a section binds, its string or its function. */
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

export interface VuexOption {
  state?: Section<StateReader>
  getters?: Section<StateReader>
  mutations?: Section
  actions?: Section
}

/** The refs and functions that `defineVuex` returns, named as the strings name them. */
export type VuexBindings<Option> = Refs<Option, 'state'> &
  Refs<Option, 'getters'> &
  Refs<Option, 'mutations'> &
  Refs<Option, 'actions'>

/** The same names, as members of a component. */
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

/** For another store than the one whose types were generated. */
export type OtherBindings<Option, All = VuexBindings<Option>> = [keyof VuexAsr.Generated] extends [
  never,
]
  ? All
  : { [Name in keyof All]: LooseBinding<All[Name]> }
