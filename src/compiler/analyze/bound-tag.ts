// The types for a tag with binders, as read from its own file, before its child is looked at.
import type { ElementNode } from '@vue/compiler-dom'
import type { Span } from '../../diagnostics/source'
import type { TemplateScope } from '../../syntax/template'
import type { Binding } from '../model'

/**
 * Where the first name of an `asr-pass` path is declared: as a `variable` of a loop, a slot or a
 * JSX scope, in `<script setup>` (as a `ref`, or else `setup`), or as a `member` of the component.
 */
export type PassSource = 'variable' | 'setup' | 'ref' | 'member'

/** How a tag names the component that it renders. */
export type ChildReference =
  | { form: 'expression'; expression: string }
  /**
   * A variable of `<script setup>` and its members. `isHidden` means that a loop's or a slot's
   * variable shadows it.
   */
  | { form: 'variable'; path: string[]; isHidden: boolean }
  | { form: 'registered'; name: string }
  /** A `<router-view>`, or Nuxt 2's equivalent. */
  | { form: 'route' }
  /** An element, or one of Vue's own components. */
  | { form: 'none' }

/** All binders of one tag. */
export interface Binders {
  bindings: Binding[]
  /** The bindings without `ON`: the names that the child gets, or a native field's model. */
  members: Binding[]
  events: Binding[]
  debug: boolean
  /** The attributes as written, on one line. */
  text: string
  attributes: { span: Span; bindings: Binding[] }[]
}

/** A tag with binders, in a template or in JSX. */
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
