// The parts of Vue 2 that the runtime touches. The package is type-checked against Vue 3.
import type { MergedOptions } from '../members'
import type { Container } from '../reactivity'
import type { Host, Method, Values } from '../types'

export interface Vue2Options extends MergedOptions {
  _base: Constructor
  _componentTag?: string
  name?: string
  functional?: boolean
  inheritAttrs?: boolean
  props?: Container
  model?: { prop?: string; event?: string }
  components: Container
  abstract?: boolean
  created?: Method[]
  render?: Method
  staticRenderFns?: Method[]
}

export interface Constructor {
  options: Vue2Options
  prototype: object
  extend(options: object): Constructor
}

export interface VNodeData {
  attrs?: Container
  props?: Container
  on?: Record<string, unknown>
  nativeOn?: unknown
  hook?: { create?: (empty: VNode, vnode: VNode) => void }
  /** The use site's values, under `VALUES_KEY` from values.ts. */
  'slot-scope'?: Values
  model?: unknown
  is?: unknown
  /** Set by Vue Router on the page that it shows. */
  routerView?: boolean
  inlineTemplate?: Pick<Vue2Options, 'render' | 'staticRenderFns'>
  scopedSlots?: object
  /** Added by route.ts: binds the page inside the VNode that `<nuxt>` renders. */
  asrBindPage?: (vnode: VNode) => VNode
}

/** A tag's VNode data, with `attrs` and `on` objects that are safe to change. */
export type TagData = VNodeData & Required<Pick<VNodeData, 'attrs' | 'on'>>

export type Render = (parent: Vue2Instance, data: TagData, children?: VNode[]) => VNode

export type AsyncFactory = Method & { resolved?: Constructor }

export interface VNode {
  data?: VNodeData
  asyncFactory?: AsyncFactory
  fnOptions?: Vue2Options
  componentOptions?: {
    Ctor: Constructor
    propsData?: Container
    listeners?: Container
    children?: VNode[]
  }
}

export interface Vue2Instance extends Host {
  $options: Vue2Options
  $isServer: boolean
  $vnode: VNode
  $props: Container
  $on(event: string, listener: Method): void
  $createElement(type: unknown, data?: VNodeData, children?: VNode[]): VNode
  _setupState?: object
  _setupProxy?: object
  _isMounted?: boolean
  /** Added by values.ts: the `this` of the instance's bound members. */
  asrHost?: { value: Host }
  /** Added by values.ts: the backing field of `$vnode`. */
  asrVNode?: VNode
}

export interface RenderContext {
  data: VNodeData
  children?: VNode[]
  parent: Vue2Instance
}
