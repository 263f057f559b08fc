import type * as t from '../../syntax/ast'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Span } from '../../diagnostics/source'
import type { DeclaredName, KnownComponent } from '../context'
import type { Obstacle } from '../obstacles'
import type { BoundTag, UseSite } from './bound-tag'
import type { Binding, StoreKind } from '../model'
import type { Path } from '../../syntax/path'

export type { Binders, BoundTag, ChildReference as Child, PassSource, UseSite } from './bound-tag'

/** A binding that is written out as a prop. */
export interface FedProp {
  binding: Binding
  /** Whether the child may send `update:name`, and so needs a listener. */
  isUpdated: boolean
  /** Whether it may write at all: on Vue 2, a `v-model`'s prop has an event of its own. */
  isWritten: boolean
  /** Whether it is the prop of a `v-model` without an argument. */
  isModelProp: boolean
  /** Whether the binder says that it is a prop, and the child is seen to have none. */
  isMissed: boolean
  /** A name that the template can use as it is, in place of a member made for it. */
  direct?: string
}

export interface BindingSplit {
  known?: KnownComponent
  fed: FedProp[]
  /** What is left to a use site. */
  rest: Binding[]
  /** Why one of those is no plain prop. */
  obstacleTo(binding: Binding): Obstacle
}

export type TemplateSite = BoundTag & BindingSplit

export interface JsxSite extends UseSite {
  path: Path<t.JSXElement>
  /** The members that are written out as props, and those that are left to a use site. */
  props: Binding[]
  rest: Binding[]
}

/** Something under `vuex:` that is no string literal, and goes to a map helper as it is. */
export interface MappedExpression {
  kind: StoreKind
  /** An array's item, an object's property, or the whole array or object. */
  place: 'item' | 'property' | 'whole'
  holds: 'name' | 'function' | 'unknown'
  /** The user's text, or code that refers to it where it stands outside the option. */
  code: Span | string
  name?: string
  /** The value, for the check. */
  value?: Path
}

export interface Mapping {
  bindings: Binding[]
  expressions: MappedExpression[]
}

export interface LocalMember {
  kind: StoreKind
  span: Span
  /** A name, or the code of a constant that only the running app knows. */
  key: string | { code: string }
}

export interface LocalOption {
  members: LocalMember[]
  /** The modules' `name` values. */
  names: Path[]
}

/** A component or mixin that has one of the options. */
export interface Definition {
  object: Path<t.ObjectExpression>
  /** For a class's decorator: the object whose `mixins` are to get what is compiled. */
  decorated?: t.ObjectExpression
  vuex?: Mapping & { property: t.Node }
  validators?: { property: t.Node; value: t.Node }
  local?: LocalOption & { property: t.Node }
}

export interface Macro extends Mapping {
  call: t.CallExpression
  path: Path
  /** The second argument, which chooses the store. */
  choice?: Path
}

export interface Analysis {
  templateSites: TemplateSite[]
  jsxSites: JsxSite[]
  definitions: Definition[]
  macros: Macro[]
  /** The props that the file gains, as a child of other files' tags. */
  declared: DeclaredName[]
  warnings: Diagnostic[]
}
