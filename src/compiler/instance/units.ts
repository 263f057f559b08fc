// Splits a component's code into units, each with the members of the instance that it uses.
import type { ElementNode } from '@vue/compiler-dom'
import { keyName, withTypeWrappers } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { isMember } from '../../syntax/values'
import { isAssigned } from '../../syntax/variables'

/** One mention of a member, as `this.name` or as a template's variable. */
export interface MemberUse {
  name: string
  path: Path
  /** False for the target of a plain assignment. */
  isRead: boolean
  isCall: boolean
  /** For a write, the offset in the file at which the name ends. */
  writtenAt?: number
}

/**
 * When a unit runs. Vue repeats `render` units, computed getters included, until they are current.
 * A `callback` may run at any time, and so may a hook or a listener on a component.
 */
export type Role = 'render' | 'method' | 'setter' | 'watcher' | 'listener' | 'creation' | 'callback'

/** A function of the script, or an expression of the template. */
export interface Unit {
  role: Role
  /** The member that it defines. */
  member?: string
  body: Path
  uses: MemberUse[]
  isData?: boolean
  /** Whether it is a function that other code than Vue's calls, as one in `debounce(…)` is. */
  isDetached?: boolean
  /** For a listener on an element. */
  on?: { element: ElementNode; event: string }
}

/** Thrown for code whose use of the instance can't be followed. */
export class OpaqueCode extends Error {
  constructor(readonly offset: number) {
    super()
  }
}

/** `offsetOf` turns an offset of the tree into one of the file. */
export function useAt(name: string, path: Path, offsetOf: (at: number) => number): MemberUse {
  const { key, parent } = withTypeWrappers(path)
  const isWrite = isAssigned(path)
  // A mark after the name would change the key of `{ name } = value`, and miss `this['name']`.
  const isOddWrite =
    ('shorthand' in parent && parent.shorthand) || (isMember(path) && path.node.computed)
  if ((isWrite && isOddWrite) || ('operator' in parent && parent.operator === 'delete'))
    throw new OpaqueCode(offsetOf(path.node.start))
  const isReplaced = isWrite && parent.type === 'AssignmentExpression' && parent.operator === '='
  return {
    name,
    path,
    isRead: !isReplaced,
    isCall: key === 'callee',
    writtenAt: isWrite ? offsetOf(path.node.end) : undefined,
  }
}

/** The members that one `this` stands for: `this.name`, or each in `const { a, b } = this`. */
export function usesOfThis(self: Path, offsetOf: (at: number) => number): MemberUse[] {
  const { key, parentPath } = withTypeWrappers(self)
  const parent = parentPath!
  const taken =
    key === 'object'
      ? [parent]
      : key === 'init' &&
        parent.get('id').is('ObjectPattern') &&
        parent.get('id').list('properties')
  if (!taken || taken.some(({ node }) => keyName(node) === undefined))
    throw new OpaqueCode(offsetOf(self.node.start))
  return taken.map((path) => {
    const name = keyName(path.node)!
    return key === 'object'
      ? useAt(name, path, offsetOf)
      : { name, path, isRead: true, isCall: false }
  })
}
