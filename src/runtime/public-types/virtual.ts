// What the code that the language plugin generates refers to.
import type { ExtractPropTypes, Ref } from 'vue'
import type { VuexMembers, VuexOption } from './mapping'
import type { LocalModule, Validator } from './options'
import type { Value } from './store'

type GetterResults<Table> = { [Name in keyof Table]: VuexAsr.ResultOf<Table[Name]> }

type Sender<Handler, IsAction> = (
  Handler extends { handler: infer Inner } ? Inner : Handler
) extends (first: never, ...payload: infer Payload) => infer Result
  ? (...payload: Payload) => IsAction extends true ? Promise<Awaited<Result>> : void
  : Value

interface LocalContext<State> {
  state: State
  getters: Value
  rootState: VuexAsr.IfGenerated<VuexAsr.State>
  rootGetters: VuexAsr.Tables['getters']
  commit(type: string | { type: string }, payload?: Value, options?: { root?: boolean }): void
  dispatch(type: string | { type: string }, payload?: Value, options?: object): Promise<Value>
}
type LocalAction<State> = (context: LocalContext<State>, payload: Value) => unknown
type LocalGetter<State> = (
  state: State,
  getters: Value,
  rootState: LocalContext<State>['rootState'],
  rootGetters: LocalContext<State>['rootGetters'],
) => unknown

interface TypedModule<State, Getters, Mutations, Actions> {
  name: string | number
  state?: State | (() => State)
  getters?: Getters & Record<string, LocalGetter<State>>
  mutations?: Mutations & Record<string, (state: State, payload: Value) => unknown>
  actions?: Actions &
    Record<string, LocalAction<State> | { root?: boolean; handler: LocalAction<State> }>
}

type LocalMembers<Module> = (Module extends { state: infer State } ? State : unknown) &
  (Module extends { getters: infer Getters } ? GetterResults<Getters> : unknown) &
  (Module extends { mutations: infer All }
    ? { [Name in keyof All]: Sender<All[Name], false> }
    : unknown) &
  (Module extends { actions: infer All }
    ? { [Name in keyof All]: Sender<All[Name], true> }
    : unknown)

type InstanceWithProps<Props> = (Props extends readonly string[]
  ? unknown
  : ExtractPropTypes<Props>) &
  Record<string, Value>

type NamesIn<Site> = Site extends unknown ? keyof Site : never
type TypeIn<Site, Name> = Site extends unknown ? Site[Name & keyof Site] : never

type Tail<Text> = Text extends `${string}${infer Rest}` ? Rest : never
type Swapped<Text> = Text extends `${infer First}${infer Second}${infer Rest}`
  ? `${Second}${First}${Rest}`
  : never

/** Whether they differ by one letter, or by two that have changed places. */
type IsNearMiss<One, Other> = One extends `${infer Letter}${infer Rest}`
  ? Other extends `${Letter}${infer OtherRest}`
    ? IsNearMiss<Rest, OtherRest>
    : [Extract<Rest | One, Tail<Other>> | Extract<Rest | Swapped<One>, Other>] extends [never]
      ? false
      : true
  : '' extends Other | Tail<Other>
    ? true
    : false

type NearMisses<Name extends string, Prop> = Prop extends string
  ? IsNearMiss<Lowercase<Name>, Lowercase<Prop>> extends true
    ? Prop
    : never
  : never

type NameAmong<Props, Name extends string, IsModel> = Name extends Props
  ? [IsModel, 'onUpdate:modelValue', Extract<Props, `onUpdate:${Name}`>] extends [
      true,
      Props,
      never,
    ]
    ? 'modelValue'
    : Name
  : Tail<Tail<Tail<Name>>> extends ''
    ? Name
    : [NearMisses<Name, Props>] extends [never]
      ? Name
      : NearMisses<Name, Props>

/** Keeps the module's type among the members, under a key that no code uses. */
interface WithModule<Module> {
  readonly ' module'?: Module
}

export interface VirtualHelpers {
  /** Gives a local module's functions the type of its state. */
  module<State = {}>(module: TypedModule<State, unknown, unknown, unknown>): LocalModule
  /** The same, for the copy from which the members are taken. */
  local<State = {}, Getters = {}, Mutations = {}, Actions = {}>(
    module: TypedModule<State, Getters, Mutations, Actions>,
  ): {
    state: State
    getters: Getters
    mutations: Mutations
    actions: Actions
  }
  members<
    const Option extends VuexOption = {},
    const Props = {},
    Module = {},
    Checks = {},
  >(options: {
    props?: Props
    vuex?: Option & VuexOption
    local?: (this: InstanceWithProps<Props>) => Module
    validators?: Checks & Record<string, (this: Value, validator: Validator) => unknown>
  }): VuexMembers<Option> & LocalMembers<Module> & GetterResults<Checks> & WithModule<Module>
  withLocal<Own>(): <Component>(component: Component) => Component & {
    local(
      this: Value,
    ): Own extends WithModule<infer Module> ? Module & Pick<LocalModule, 'name'> : never
  }
}

declare global {
  namespace VuexAsr {
    /** What a child has from all the tags that bind it, but for the names that it declares. */
    type Bound<Sites, Own, Site = Sites[keyof Sites]> = {
      [Name in Exclude<NamesIn<Site>, Own>]: TypeIn<Site, Name>
    }
    /** Most components have no such members, and then this costs the checker nothing. */
    type With<Own, Members> = [keyof Members] extends [never]
      ? Own
      : Own & { [Name in Exclude<keyof Members, keyof Own>]: Members[Name] }
    type NamesOf<Base> = Base extends new (...args: never[]) => infer Vm ? keyof Vm : never
    type Unwrapped<Type> = Type extends Ref<infer Inner> ? Inner : Type
    type Either<First, Second> = 0 extends 1 & First ? Second : First
    type ItemOf<List> = List extends number
      ? number
      : List extends Iterable<infer Item>
        ? Item
        : List[keyof List]

    /** What a path's next key indexes. */
    type Keyed<Type> =
      Type extends ReadonlyMap<unknown, infer Entry>
        ? Record<string | number, Entry>
        : NonNullable<Type>
    type ArgumentsOf<Fn> = Fn extends (...args: infer Given) => unknown ? Given : Value[]
    type PayloadOf<Fn> = ArgumentsOf<Fn> extends [] ? unknown : ArgumentsOf<Fn>[0]
    /** `Found` is the same value where `Owner` is its store. */
    type Narrowed<Type, Owner, Store, Found> = 0 extends 1 & (Owner | Found)
      ? Type
      : [Owner] extends [Store]
        ? Found
        : Type
    /** `Name`, unless the child has a prop that was surely meant in its place. */
    type PropFor<Child, Name extends string, IsModel> = 0 extends 1 & Child
      ? Name
      : Child extends new (...args: never[]) => { $props: infer Props }
        ? NameAmong<keyof Props, Name, IsModel>
        : Name

    type Helpers = VirtualHelpers
  }
}
