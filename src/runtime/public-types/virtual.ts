// Helper types for the virtual code that the language plugin (integrations/volar) generates for
// vue-tsc and the editor. Nothing here exists at run time.
import type { ExtractPropTypes, Ref } from 'vue'
import type { VuexMembers, VuexOption } from './mapping'
import type { LocalModule, Validator } from './options'
import type { Value } from './store'

type GetterResults<Table> = { [Name in keyof Table]: VuexAsr.ResultOf<Table[Name]> }

/**
 * The component method for a local module's mutation or action: the handler without its context.
 */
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

/** The members that a local module adds to its component. */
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

/**
 * Whether two names differ by at most one changed, added or removed letter, or one swapped pair.
 */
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

/**
 * The prop that a binding called `Name` was probably meant for. That is `modelValue` for a model on
 * a prop that has no `update:` event while `modelValue` has one. It is a similar prop for an
 * unknown name of four or more letters. Otherwise it is `Name`.
 */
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

/** Carries the local module's type along with the members, under a key that user code never has. */
interface WithModule<Module> {
  readonly ' module'?: Module
}

export interface VirtualHelpers {
  /**
   * Wraps the object that `local()` returns, so that its functions get a typed `state` parameter.
   */
  module<State = {}>(module: TypedModule<State, unknown, unknown, unknown>): LocalModule
  /**
   * Like `module`, but keeps the type of each section. It wraps the copy that `members` is given.
   */
  local<State = {}, Getters = {}, Mutations = {}, Actions = {}>(
    module: TypedModule<State, Getters, Mutations, Actions>,
  ): {
    state: State
    getters: Getters
    mutations: Mutations
    actions: Actions
  }
  /** Infers the members that a copy of the `vuex`, `local` and `validators` options declares. */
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
  /** Declares `local` on a component's type, so that a unit test can call it. */
  withLocal<Own>(): <Component>(component: Component) => Component & {
    local(
      this: Value,
    ): Own extends WithModule<infer Module> ? Module & Pick<LocalModule, 'name'> : never
  }
}

declare global {
  namespace VuexAsr {
    /**
     * The names that a child gets from all the tags that bind it (`Sites`), except for those that
     * it declares itself (`Own`). A name that several tags bind has the union of their types.
     */
    type Bound<Sites, Own, Site = Sites[keyof Sites]> = {
      [Name in Exclude<NamesIn<Site>, Own>]: TypeIn<Site, Name>
    }
    /**
     * Adds `Members` to the template's context `Own`. Most components have none, and then the
     * result is `Own` itself, which costs the type checker nothing.
     */
    type With<Own, Members> = [keyof Members] extends [never]
      ? Own
      : Own & { [Name in Exclude<keyof Members, keyof Own>]: Members[Name] }
    type NamesOf<Base> = Base extends new (...args: never[]) => infer Vm ? keyof Vm : never
    type Unwrapped<Type> = Type extends Ref<infer Inner> ? Inner : Type
    /** `First`, or `Second` if `First` is `any`. */
    type Either<First, Second> = 0 extends 1 & First ? Second : First
    /** The type of the variable in `v-for="item in list"`. */
    type ItemOf<List> = List extends number
      ? number
      : List extends Iterable<infer Item>
        ? Item
        : List[keyof List]

    /**
     * Makes `Type` indexable by a path's next key: a `Map` becomes a record, and null is removed.
     */
    type Keyed<Type> =
      Type extends ReadonlyMap<unknown, infer Entry>
        ? Record<string | number, Entry>
        : NonNullable<Type>
    type ArgumentsOf<Fn> = Fn extends (...args: infer Given) => unknown ? Given : Value[]
    type PayloadOf<Fn> = ArgumentsOf<Fn> extends [] ? unknown : ArgumentsOf<Fn>[0]
    /**
     * Narrows a binding's `Type` to `Found`, the type of an expression in a `v-if`. That applies
     * only if `Owner`, the variable that the expression starts from, is the binding's `Store`.
     */
    type Narrowed<Type, Owner, Store, Found> = 0 extends 1 & (Owner | Found)
      ? Type
      : [Owner] extends [Store]
        ? Found
        : Type
    /** The prop of `Child` that `Name` was evidently meant to be, or else `Name` itself. */
    type PropFor<Child, Name extends string, IsModel> = 0 extends 1 & Child
      ? Name
      : Child extends new (...args: never[]) => { $props: infer Props }
        ? NameAmong<keyof Props, Name, IsModel>
        : Name

    type Helpers = VirtualHelpers
  }
}
