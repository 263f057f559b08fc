// The store's types. `vuex-asr types` fills these interfaces, and until then all is `any`.

// `any`: what isn't known of a store must not be an error.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Value = any

type IsAny<Type> = 0 extends 1 & Type ? true : false

type ItemOrAny<From> = From extends readonly (infer Item)[] ? Item : Value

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

/** `string`, or a template with a `string` in it. */
type IsChanging<Name extends string> = object extends Record<Name, 1> ? true : false

type Accepted<Name extends string, Table> =
  IsChanging<Name> extends true ? Name : [Name & keyof Table] extends [never] ? keyof Table : Name

type Payload<Sender> =
  OrElse<Sender, () => void> extends (...payload: infer Given) => unknown
    ? Given extends []
      ? [payload?: unknown]
      : Given
    : never

export type Split<Path> = Path extends `${infer Key}/${infer Rest}` ? [Key, ...Split<Rest>] : [Path]

/** The Pinia store with the longest id that `Keys` start with, and the keys after that. */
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

/** Where the Vuex store has the name, that wins. */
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
    interface Generated {}
    interface State {}
    /** The namespaced modules that are inside plain ones, where a binder's path also finds them. */
    interface Namespaces {}
    interface Getters {}
    interface Mutations {}
    interface Actions {}
    /** By its id, each Pinia store. The language plugin fills this. */
    interface Stores {}
    /** By the path of each config, what it binds. */
    interface Configs {}

    type IfGenerated<Type> = [keyof Generated] extends [never] ? Value : Type
    interface Tables {
      state: IfGenerated<State & Namespaces>
      getters: IfGenerated<Getters>
      mutations: IfGenerated<Mutations>
      actions: IfGenerated<Actions>
    }

    /** What is at a path. A part that may be missing adds `undefined`, and an unknown one gives `any`. */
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
