// The store's types. `vuex-asr types` fills in these interfaces. Until then, everything is `any`.

// The type of a part of the store whose type is unknown. It is `any`, so that using it is no error.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Value = any

type IsAny<Type> = 0 extends 1 & Type ? true : false

type ItemOrAny<From> = From extends readonly (infer Item)[] ? Item : Value

/** The type of `From[Key]`, for one key of a path. An unknown key gives `any`. */
type Step<From, Key> =
  IsAny<From> extends true
    ? Value
    : From extends null | undefined
      ? undefined
      : [From, Key] extends [ReadonlyMap<unknown, infer Entry>, Exclude<Key, 'size'>]
        ? Entry | undefined
        : IsAny<Key> extends true
          ? ItemOrAny<From>
          : Key extends keyof From
            ? From[Key]
            : Key extends `${number}`
              ? ItemOrAny<From>
              : Value

type OrElse<Type, Fallback> = IsAny<Type> extends true ? Fallback : Type

/** Whether `Name` is dynamic: `string`, or a template literal type that contains `string`. */
type IsChanging<Name extends string> = object extends Record<Name, 1> ? true : false

/** `Name` if it is dynamic or in `Table`. Otherwise the valid names, which the error then lists. */
type Accepted<Name extends string, Table> =
  IsChanging<Name> extends true ? Name : [Name & keyof Table] extends [never] ? keyof Table : Name

/** The payload parameter of a mutation or an action, as a tuple. */
type Payload<Sender> =
  OrElse<Sender, () => void> extends (...payload: infer Given) => unknown
    ? Given extends []
      ? [payload?: unknown]
      : Given
    : never

export type Split<Path> = Path extends `${infer Key}/${infer Rest}` ? [Key, ...Split<Rest>] : [Path]

/**
 * Finds the Pinia store with the longest id that `Keys` start with. The result is a pair of that
 * store and the remaining keys.
 */
type InPinia<Keys, Before extends string = '', Found = never> = Keys extends [
  infer Key extends string,
  ...infer Rest,
]
  ? InPinia<
      Rest,
      `${Before}${Key}/`,
      `${Before}${Key}` extends infer Id extends keyof VuexAsr.Stores
        ? [VuexAsr.Stores[Id], Rest extends [] ? ['$state'] : Rest]
        : Found
    >
  : Found

/** The type from the Vuex store if that is known, and otherwise the type at `Keys` in Pinia. */
type OrPinia<OfVuex, Keys> = [keyof VuexAsr.Stores] extends [never]
  ? OfVuex
  : IsAny<OfVuex> extends true
    ? FromPinia<InPinia<Keys>>
    : OfVuex

type FromPinia<Found> = [Found] extends [never]
  ? Value
  : Found extends [infer Store, infer Keys]
    ? VuexAsr.At<Store, Keys>
    : never

type Named<Kind extends keyof VuexAsr.Tables, Name> = OrPinia<
  Step<VuexAsr.Tables[Kind], Name>,
  Split<Name>
>

interface SendOptions {
  root?: boolean
  silent?: boolean
}

declare global {
  namespace VuexAsr {
    /** Has a key once the store's types have been generated. */
    interface Generated {}
    /** The root state of the Vuex store. */
    interface State {}
    /**
     * The state of each namespaced module that is nested in a module without a namespace. A path
     * can reach such a module by its namespace, as well as by its position in the state.
     */
    interface Namespaces {}
    /** The type of each getter's value, by its full name. */
    interface Getters {}
    /** The signature of each mutation, by its full name. */
    interface Mutations {}
    /** The signature of each action, by its full name. */
    interface Actions {}
    /** The type of each Pinia store, by its id. The language plugin fills this in. */
    interface Stores {}
    /**
     * The names and types that each config (an array of bindings in the state) binds, by its path.
     */
    interface Configs {}

    type IfGenerated<Type> = [keyof Generated] extends [never] ? Value : Type
    interface Tables {
      state: IfGenerated<State & Namespaces>
      getters: IfGenerated<Getters>
      mutations: IfGenerated<Mutations>
      actions: IfGenerated<Actions>
    }

    /**
     * The type at the path `Keys` inside `From`. A part that may be missing adds `undefined`, and
     * an unknown part gives `any`.
     */
    type At<From, Keys> = Keys extends [infer Key, ...infer Rest] ? At<Step<From, Key>, Rest> : From
    type StateAt<Keys> = OrPinia<At<Tables['state'], Keys>, Keys>
    type Getter<Name> = Named<'getters', Name>
    type Mutation<Name> = OrElse<Named<'mutations', Name>, (payload?: Value) => void>
    type Action<Name> = OrElse<Named<'actions', Name>, (payload?: Value) => Promise<Value>>
    type Config<Path> = Path extends keyof Configs ? Configs[Path] : Record<string, Value>

    interface Commit {
      <Name extends string>(
        type: Accepted<Name, Mutations>,
        ...rest: [...Payload<Mutation<Name>>, options?: SendOptions]
      ): void
      <Name extends string>(
        payload: { type: Accepted<Name, Mutations>; [key: string]: Value },
        options?: SendOptions,
      ): void
    }
    interface Dispatch {
      <Name extends string>(
        type: Accepted<Name, Actions>,
        ...rest: [...Payload<Action<Name>>, options?: SendOptions]
      ): ResultOf<Action<Name>>
      <Name extends string>(
        payload: { type: Accepted<Name, Actions>; [key: string]: Value },
        options?: SendOptions,
      ): ResultOf<Action<Name>>
    }
    type ResultOf<Fn> = Fn extends (...args: never[]) => infer Result ? Result : Value
  }
}
