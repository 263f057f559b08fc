// Evaluates an expression to a name, through the constants of this file and of other files.
import { nearest } from '../../diagnostics/nearest'
import { UNKNOWN } from '../../project/store/types'
import type * as t from '../../syntax/ast'
import { keyName, literalText, unwrap } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import { stringOf } from '../../syntax/strings'
import { isMember, membersOf, ValueFinder } from '../../syntax/values'
import type { MissingConstant, Name } from '../lookup'
import type { Follower } from './follower'

/** Follows constants like `constantOf`, but also from a template into its `<script setup>`. */
const constantIn = (follower: Follower, path: Path): Path =>
  new ValueFinder({ variableOf: (each) => follower.variableOf(each) }).at(undefined, path).path

export function nameOf(follower: Follower, path: Path): Name {
  let missing: MissingConstant | undefined
  function fromOutside(outside: Path): string {
    const value = importedNames(follower, outside)
    if (typeof value === 'string') return value
    missing ??= missingAt(follower, outside)
    return UNKNOWN
  }
  const pattern = stringOf(path, fromOutside, (each) => constantIn(follower, each)) ?? UNKNOWN
  const text = pattern.includes(UNKNOWN) ? undefined : pattern
  const quote = literalText(path.node) === undefined ? 0 : 1
  return { text, pattern, missing, span: follower.spanOf(path, quote) }
}

/** Returns the value of an imported string or array of strings. */
export function importedNames(follower: Follower, path: Path): string | string[] | undefined {
  const reference = follower.of(path)
  if (reference?.is !== 'import') return undefined
  const value = follower.context.imported(reference.request, reference.steps)
  return value?.is === 'names' ? value.value : undefined
}

/** Returns the missing constant if `path` reads a key that an object of constants surely lacks. */
export function missingAt(follower: Follower, path: Path): MissingConstant | undefined {
  const found = undeclaredConstantAt(follower, path)
  if (!found || found.key in Object.prototype) return undefined
  const { key, owner } = found
  const object = owner.split('.').at(-1)!
  if (follower.context.projectHasCode(['addsConstant', key, object])) return undefined
  const word = isMember(path) && keyName(path.node) === key ? path.get('property') : path
  return { ...found, span: follower.spanOf(word, word.is('StringLiteral') ? 1 : 0) }
}

/** Finds a constant that is absent where its object is defined. Other code may still add it. */
function undeclaredConstantAt(
  follower: Follower,
  path: Path,
): Omit<MissingConstant, 'span'> | undefined {
  const object = isMember(path) ? unwrap(path.get('object')) : undefined
  const reference = follower.of(path)
  if (reference?.is === 'import') {
    const { request, steps } = reference
    const value = follower.context.imported(request, steps)
    if (value?.is !== 'missing') return undefined
    const owner = value.at ? steps[value.at - 1] : request
    const written = object && value.at === steps.length - 1 && dottedNameOf(object)
    return { owner: written || owner, key: steps[value.at], others: value.others }
  }
  if (path.is('Identifier')) return misspeltVariableAt(follower, path)
  const key = keyName(path.node)
  if (!object || key === undefined) return undefined
  const members = membersOf(constantIn(follower, object))
  // The keys aren't all known. In `types.crat.ADD`, an earlier key may be the missing one.
  if (!members || members.has(undefined))
    return isMember(object) ? undeclaredConstantAt(follower, object) : undefined
  const holdsNames = [...members.values()].some((each) => stringOf(each) !== undefined)
  const owner = dottedNameOf(object)
  return holdsNames && owner && !members.has(key)
    ? { owner, key, others: [...members.keys()] as string[] }
    : undefined
}

/**
 * An undeclared name in capitals may be a global. It is taken for a typo only if it is one letter
 * away from a variable of this file, and the project defines it nowhere.
 */
function misspeltVariableAt(
  follower: Follower,
  path: Path<t.Identifier>,
): Omit<MissingConstant, 'span'> | undefined {
  const { name } = path.node
  const { script } = follower.file
  if (!/^[A-Z][A-Z\d_]+$/.test(name) || path.root.node !== script.path.node) return undefined
  if (follower.variableOf(path)) return undefined
  const others = [...scopeOf(script.path).variables.keys()]
  return nearest(name, others, 1) && !follower.context.projectHasCode(['definesGlobal', name])
    ? { owner: 'This file', key: name, others }
    : undefined
}

/** Returns a text such as `types.cart` if the expression is only a variable and its members. */
function dottedNameOf(path: Path): string | undefined {
  if (path.is('Identifier')) return path.node.name
  const object = isMember(path) && dottedNameOf(unwrap(path.get('object')))
  return object && keyName(path.node) ? `${object}.${keyName(path.node)}` : undefined
}
