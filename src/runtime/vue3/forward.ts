import { camelize } from 'vue'
import type { Forwarding, Member } from '../types'
import type { Vue3Options } from './instance'

/**
 * A wrapper hands `modelValue` on with its attributes, while a child that reads it as a member would
 * show it on its root element. Only the text of its functions tells the two apart before it renders.
 */
export function forwardModel(child: Vue3Options, members: Member[]): Forwarding | undefined {
  const fed = members.find(({ name, get }) => get && camelize(name) === 'modelValue')
  const code = [child.render, child.ssrRender, child.setup].join()
  const isWrapper =
    child.inheritAttrs === false || code.includes('$attrs') || !code.includes('.modelValue')
  return fed && isWrapper ? { members, fed } : undefined
}
