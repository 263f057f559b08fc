import { camelize } from 'vue'
import type { Forwarding, Member } from '../types'
import type { Vue3Options } from './instance'

/**
 * Handles a binding called `modelValue` on a wrapper, which is a child that forwards its attributes
 * to an inner component. The binding is then also passed as `v-model` would pass it. Returns
 * undefined for a child that reads it as a member, where the attribute would end up on the root
 * element. Before the first render, only the text of the child's functions tells the two apart.
 */
export function forwardModel(child: Vue3Options, members: Member[]): Forwarding | undefined {
  const fed = members.find(({ name, get }) => get && camelize(name) === 'modelValue')
  const code = [child.render, child.ssrRender, child.setup].join()
  const isWrapper =
    child.inheritAttrs === false || code.includes('$attrs') || !code.includes('.modelValue')
  return fed && isWrapper ? { members, fed } : undefined
}
