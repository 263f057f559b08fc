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
  /** Added by mark.ts: true once the instance has been bound. */
  asrIsBound?: boolean
  /** Added by host.ts: the `this` of the bound members, if they need a host. */
  asrHost?: ShallowRef<Host & Values>
}

/**
 * Returns the component whose template or JSX is being rendered, also from inside a slot.
 *
 * `getCurrentInstance` is fast, but prefers an instance whose hook is running, which may even
 * belong to another app. Hooks run in an effect scope, so only inside a scope is the owner read
 * from a throwaway VNode. Development always uses the VNode, because there Vue 3.4 keeps an
 * instance current after its setup has thrown.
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

// Test Utils puts its mocks on each instance, but only after that instance's setup. So `storeOf`
// also tries the root instance, whose setup has already run.
const ownStore = ({ ctx, setupState }: Vue3Instance): unknown => ctx.$store ?? setupState.$store

/** Returns the instance's `$store`, without triggering Vue's warning if it has none. */
export const storeOf = (instance: Vue3Instance): Store =>
  (ownStore(instance) ??
    ownStore(instance.root as Vue3Instance) ??
    (instance.appContext.config.globalProperties as Container).$store) as Store

declare const __VUE_OPTIONS_API__: boolean | undefined

export const hasOptionsApi = (): boolean =>
  typeof __VUE_OPTIONS_API__ !== 'boolean' || __VUE_OPTIONS_API__

export const piniaOf = ({ appContext }: Vue3Instance): unknown =>
  (appContext.config.globalProperties as Container).$pinia
