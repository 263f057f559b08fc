import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Span } from '../../diagnostics/source'
import type * as t from '../../syntax/ast'
import type { Path } from '../../syntax/path'
import type { DeclaredName, KnownComponent } from '../context'
import type { Binding, StoreKind } from '../model'
import type { Obstacle } from '../obstacles'
import type { BoundTag, UseSite } from './bound-tag'

export type { Binders, BoundTag, ChildReference as Child, PassSource, UseSite } from './bound-tag'

/** A binding that compiles to a plain prop, such as `:name="…"` or `v-model:name="…"`. */
export interface PlainProp {
  binding: Binding
  /** Whether the child may send `update:name`, and so needs a listener. */
  isUpdated: boolean
  /**
   * Whether the child may write the prop: with `update:name`, or on Vue 2 with `v-model`'s event.
   */
  isWritten: boolean
  /** Whether this is the prop that a `v-model` without an argument sets. */
  isModelProp: boolean
  /**
   * Whether the binder says that the name is a prop, although the child certainly has no such prop.
   */
  becomesAttribute: boolean
  /** For `asr-pass`: a name that the template can use directly, so that no member is generated. */
  direct?: string
}

export interface BindingSplit {
  /** The child, if the build could read it. */
  known?: KnownComponent
  /** The bindings that compile to plain props. */
  fed: PlainProp[]
  /** The bindings that a use site binds at run time. */
  rest: Binding[]
  /** Returns the reason why a binding in `rest` is no plain prop. */
  obstacleTo(binding: Binding): Obstacle
}

export type TemplateSite = BoundTag & BindingSplit

export interface JsxSite extends UseSite {
  path: Path<t.JSXElement>
  /** The bindings that compile to plain props. */
  props: Binding[]
  /** The bindings that a use site binds at run time. */
  rest: Binding[]
}

/**
 * An entry of the `vuex` option or `defineVuex` that isn't compiled, but is passed to one of Vuex's
 * map helpers unchanged.
 */
export interface MappedExpression {
  kind: StoreKind
  /** Whether the expression is an array's item, an object's property, or an entire section. */
  place: 'item' | 'property' | 'whole'
  holds: 'name' | 'function' | 'unknown'
  /** The span of the expression, or code that refers to it if it is written outside the option. */
  code: Span | string
  name?: string
  /** The AST of the value. Undefined for a section of an object that this file doesn't define. */
  value?: Path
}

export interface Mapping {
  bindings: Binding[]
  expressions: MappedExpression[]
}

export interface LocalMember {
  kind: StoreKind
  span: Span
  /** The member's name, or for a key such as `[types.SAVE]` the code of the imported constant. */
  key: string | { code: string }
}

export interface LocalOption {
  members: LocalMember[]
  /** The `name` expression of each module that the option may return. */
  names: Path[]
}

/** A component or a mixin that has the `vuex`, `local` or `validators` option. */
export interface Definition {
  object: Path<t.ObjectExpression>
  /** For a class decorator's options: the object that gets the compiled members as a mixin. */
  decorated?: t.ObjectExpression
  vuex?: Mapping & { property: t.Node }
  validators?: { property: t.Node; value: t.Node }
  local?: LocalOption & { property: t.Node }
}

/** A call of `defineVuex`. */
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
  /** The props that the build declares in this file's component, because its parents bind them. */
  declared: DeclaredName[]
  warnings: Diagnostic[]
}
