// The parts of Vue 2.7 that the runtime touches. The package is type-checked against Vue 3.
import type { MergedOptions } from '../members'
import type { Container } from '../reactivity'
import type { Host, Method, Values } from '../types'

export interface Options extends MergedOptions {
  _base: Constructor
  _componentTag?: string
  name?: string
  functional?: boolean
  props?: Container
  model?: { prop?: string; event?: string }
  components: Container
  render?: Method
  staticRenderFns?: Method[]
}

export interface Constructor {
  options: Options
  prototype: object
  extend(options: object): Constructor
}

export interface VNodeData {
  attrs?: Container
  props?: Container
  on?: Record<string, unknown>
  nativeOn?: unknown
  hook?: { create?: Method }
  /** Carries a use site's values past an async child's loading. */
  asrValues?: Values
}

export interface VNode {
  data?: VNodeData
  componentOptions?: {
    Ctor: Constructor
    propsData?: Container
    listeners?: Container
    children?: VNode[]
  }
}

export interface Instance extends Host {
  $options: Options
  $props: object
  $createElement(type: unknown, data?: VNodeData, children?: VNode[]): VNode
  _setupState?: object
  _isMounted?: boolean
}

export interface RenderContext {
  data: VNodeData
  children?: VNode[]
  parent: Instance
}
