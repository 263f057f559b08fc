// A tag with binders, as its own file shows it.
import type { ElementNode } from '@vue/compiler-dom'
import type { Span } from '../../diagnostics/source'
import type { TemplateScope } from '../../syntax/template'
import type { Binding } from '../model'

/** Where a name that a tag mentions lives: in a loop, slot or JSX scope, in setup, or on `this`. */
export type PassSource = 'variable' | 'setup' | 'ref' | 'member'

export type ChildReference =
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
  child: ChildReference
  binders: Binders
  sourceOf(name: string): PassSource
}

export interface BoundTag extends UseSite {
  element: ElementNode
  scope: TemplateScope
}
