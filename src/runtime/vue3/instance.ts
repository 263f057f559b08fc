// The parts of Vue 3's instances, VNodes and definitions that aren't in its public types.
import { createCommentVNode, getCurrentInstance, getCurrentScope } from 'vue'
import type { AppContext, ComponentInternalInstance, EffectScope, ShallowRef, VNode } from 'vue'
import type { MergedOptions } from '../members'
import type { Container } from '../reactivity'
import { expectFields } from '../self-check'
import type { Host, Store, Values } from '../types'

export interface Vue3Options extends MergedOptions {
  props?: string[] | Container
  emits?: string[] | Container
  inheritAttrs?: boolean
  render?: unknown
  ssrRender?: unknown
  setup?: unknown
  mixins?: Vue3Options[]
  extends?: Vue3Options
  __vapor?: boolean
  __asyncLoader?: unknown
  __asyncResolved?: Vue3Options
}

export type Vue3Instance = ComponentInternalInstance & {
  appContext: AppContext & { optionsCache: WeakMap<object, MergedOptions> }
  ctx: Container
  scope: EffectScope
  setupState: Container
  propsOptions: [declared?: Container, toCast?: string[]]
  render(...args: unknown[]): VNode | null | undefined
  /** The `beforeUpdate` hooks. */
  bu: (() => void)[] | null
  /** Ours: set on a bound instance. */
  asrIsBound?: boolean
  /** Ours: the `this` of its members, where they need one. */
  asrHost?: ShallowRef<Host & Values>
}

/**
 * The component in whose template or JSX the running code stands, also inside a slot.
 * `getCurrentInstance` would prefer one whose hook is running, such as another app's. Such a hook
 * runs in a scope, and only then is a VNode made to tell. So it is in development, where Vue 3.4
 * keeps an instance current once its setup has thrown.
 */
export function currentOwner(): Vue3Instance {
  if (process.env.NODE_ENV !== 'production') expectPrivateFields(getCurrentInstance())
  return process.env.NODE_ENV !== 'production' || getCurrentScope()
    ? (createCommentVNode() as VNode & { ctx: Vue3Instance }).ctx
    : (getCurrentInstance() as Vue3Instance)
}

function expectPrivateFields(instance: ComponentInternalInstance | null): void {
  if (!instance) return
  expectFields(createCommentVNode(), 'a VNode', ['ctx'])
  expectFields(instance.appContext, "the app's context", ['optionsCache', 'mixins'])
  expectFields(instance, 'an instance', ['bu', 'ctx', 'setupState', 'propsOptions', 'scope'])
}

// Test Utils puts its mocks on each instance, but only after its setup. The root's has run by then.
const ownStore = ({ ctx, setupState }: Vue3Instance): unknown => ctx.$store ?? setupState.$store

/** `$store`, without Vue's warning if there is none. */
export const storeOf = (instance: Vue3Instance): Store =>
  (ownStore(instance) ??
    ownStore(instance.root as Vue3Instance) ??
    (instance.appContext.config.globalProperties as Container).$store) as Store

declare const __VUE_OPTIONS_API__: boolean | undefined

export const hasOptionsApi = (): boolean =>
  typeof __VUE_OPTIONS_API__ !== 'boolean' || __VUE_OPTIONS_API__

export const piniaOf = ({ appContext }: Vue3Instance): unknown =>
  (appContext.config.globalProperties as Container).$pinia
