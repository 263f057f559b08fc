import type * as t from '../../syntax/ast'
import type { ElementNode } from '@vue/compiler-dom'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Span } from '../../diagnostics/source'
import type { KnownComponent } from '../context'
import type { Binding, StoreKind } from '../model'
import type { Path } from '../../syntax/path'

/** Where a name that a tag mentions lives: in a loop, slot or JSX scope, in setup, or on `this`. */
export type PassSource = 'variable' | 'setup' | 'ref' | 'member'

export type Child =
  | { form: 'expression'; expression: string }
  /** A setup variable and members of it. A loop or slot variable may hide it. */
  | { form: 'variable'; path: string[]; isHidden: boolean }
  | { form: 'registered'; name: string }
  | { form: 'route' }
  /** An element, or one of Vue's own components. */
  | { form: 'none' }

export interface Binders {
  bindings: Binding[]
  /** Those of them that give the child a name, or that are a native field's model. */
  members: Binding[]
  events: Binding[]
  debug: boolean
  /** The attributes as written, on one line. */
  text: string
  attributes: { span: Span; bindings: Binding[] }[]
}

/** A tag with binders. */
export interface UseSite {
  tag: string
  child: Child
  binders: Binders
  sourceOf(name: string): PassSource
}

export interface BoundTag extends UseSite {
  element: ElementNode
}

/** A binding that is written out as a prop. */
export interface FedProp {
  binding: Binding
  /** Whether the child may send `update:name`, and so needs a listener. */
  isUpdated: boolean
  /** Whether it may write at all: on Vue 2, a `v-model`'s prop has an event of its own. */
  isWritten: boolean
  /** Whether it is the prop of a `v-model` without an argument. */
  isModelProp: boolean
  /** A name that the template can use as it is, in place of a member made for it. */
  direct?: string
}

export interface Split {
  known?: KnownComponent
  fed: FedProp[]
  /** What is left to a use site. */
  rest: Binding[]
  /** Whether those are sure to be members, and no props. */
  areMembers: boolean
}

export type TemplateSite = BoundTag & Split

export interface JsxSite extends UseSite {
  path: Path<t.JSXElement>
}

/** Something under `vuex:` that is no string literal, and goes to a map helper as it is. */
export interface Expression {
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
  expressions: Expression[]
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
  /** The second argument, which chooses the store. */
  choice?: Path
}

export interface Analysis {
  templateSites: TemplateSite[]
  jsxSites: JsxSite[]
  definitions: Definition[]
  macros: Macro[]
  warnings: Diagnostic[]
}
