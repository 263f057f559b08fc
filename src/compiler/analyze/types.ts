import type { NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import type { ElementNode } from '@vue/compiler-dom'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Span } from '../../diagnostics/source'
import type { Binding, StoreKind } from '../model'

/** Where a name that a tag mentions lives: in a loop, slot or JSX scope, in setup, or on `this`. */
export type Home = 'variable' | 'setup' | 'member'

export type Child =
  | { form: 'expression'; expression: string }
  /** A setup variable that a loop or slot variable hides. */
  | { form: 'hidden'; expression: string }
  | { form: 'registered'; name: string; mayBeSelf?: boolean }
  | { form: 'route' }

export interface Binders {
  bindings: Binding[]
  debug: boolean
  /** The attributes as written, on one line. */
  text: string
  spans: Span[]
}

/** A tag with binders. */
export interface UseSite {
  tag: string
  child: Child
  binders: Binders
  homeOf(name: string): Home
}

export interface TemplateSite extends UseSite {
  element: ElementNode
  /** The `is` attribute, which the compiled one replaces. */
  is?: Span
}

export interface JsxSite extends UseSite {
  path: NodePath<t.JSXElement>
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
  value?: NodePath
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
  names: NodePath[]
}

/** A component or mixin that has one of the options. */
export interface Definition {
  object: t.ObjectExpression
  vuex?: Mapping & { property: t.Node }
  validators?: { property: t.Node; value: t.Node }
  local?: LocalOption & { property: t.Node }
}

export interface Macro extends Mapping {
  call: t.CallExpression
}

export interface Analysis {
  templateSites: TemplateSite[]
  jsxSites: JsxSite[]
  definitions: Definition[]
  macros: Macro[]
  warnings: Diagnostic[]
}
