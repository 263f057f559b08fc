// The types for units, and the helpers that find a unit's uses of the instance's members.
import type { ElementNode } from '@vue/compiler-dom'
import { keyName, withTypeWrappers } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { isMember } from '../../syntax/values'
import { isAssigned } from '../../syntax/variables'

/** One use of an instance's member, as `this.name` or as a name in the template. */
export interface MemberUse {
  name: string
  path: Path
  /** Whether the value is read, which it always is except as the target of a plain `=`. */
  isRead: boolean
  isCall: boolean
  /** For a write, the offset in the file at which the name ends. */
  writtenAt?: number
}

/**
 * The role of a unit says when it runs. Vue reruns `render` units, which include computed getters,
 * whenever their inputs change. `creation` runs before the first render, and a `listener` handles a
 * native element's event. A `callback` may run at any time. Later lifecycle hooks and listeners on
 * components count as callbacks.
 */
export type Role = 'render' | 'method' | 'setter' | 'watcher' | 'listener' | 'creation' | 'callback'

/**
 * A unit is a piece of a component's code that runs as one: a function of the script, such as a
 * method or a hook, or an expression of the template.
 */
export interface Unit {
  role: Role
  /** The name of the method or the computed property that the unit defines. */
  member?: string
  body: Path
  uses: MemberUse[]
  isData?: boolean
  /** Whether the function is called by other code than Vue, as the argument of `debounce(…)` is. */
  isDetached?: boolean
  /** The element and the event, if the unit is a `listener`. */
  on?: { element: ElementNode; event: string }
}

/** Thrown for code whose use of the instance can't be analyzed. */
export class OpaqueCode extends Error {}

/**
 * Describes the use of the member `name` at `path`. `offsetOf` maps an offset in the AST to one in
 * the file.
 */
export function useAt(name: string, path: Path, offsetOf: (at: number) => number): MemberUse {
  const { key, parent } = withTypeWrappers(path)
  const isWrite = isAssigned(path)
  // A write is redirected by appending `$` to the name. That would change the key in
  // `({ name } = value)`, and doesn't work for `this['name']`.
  const isOddWrite =
    ('shorthand' in parent && parent.shorthand) || (isMember(path) && path.node.computed)
  if ((isWrite && isOddWrite) || ('operator' in parent && parent.operator === 'delete'))
    throw new OpaqueCode()
  const isReplaced = isWrite && parent.type === 'AssignmentExpression' && parent.operator === '='
  return {
    name,
    path,
    isRead: !isReplaced,
    isCall: key === 'callee',
    writtenAt: isWrite ? offsetOf(path.node.end) : undefined,
  }
}

/**
 * Returns the members that one `this` accesses: one for `this.name`, or several for
 * `const { a, b } = this`. Any other use of `this` throws `OpaqueCode`.
 */
export function usesOfThis(self: Path, offsetOf: (at: number) => number): MemberUse[] {
  const { key, parentPath } = withTypeWrappers(self)
  const parent = parentPath!
  let taken: Path[] | undefined
  if (key === 'object') taken = [parent]
  else if (key === 'init' && parent.get('id').is('ObjectPattern'))
    taken = parent.get('id').list('properties')
  if (!taken || taken.some(({ node }) => keyName(node) === undefined)) throw new OpaqueCode()
  return taken.map((path) => {
    const name = keyName(path.node)!
    return key === 'object'
      ? useAt(name, path, offsetOf)
      : { name, path, isRead: true, isCall: false }
  })
}
