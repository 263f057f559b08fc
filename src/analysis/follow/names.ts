// The name that an expression stands for, through constants of this file and of others.
import type * as t from '../../syntax/ast'
import { nearest } from '../../diagnostics/nearest'
import { UNKNOWN } from '../../project/store/types'
import { keyName, literalText, unwrap } from '../../syntax/babel'
import { stringOf } from '../../syntax/strings'
import { isMember, membersOf, ValueFinder } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import { escapeRegExp } from '../../syntax/text'
import type { MissingConstant, Name } from '../lookup'
import type { Follower } from './follower'

/** Also from a template into its `<script setup>`. */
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

export function importedNames(follower: Follower, path: Path): string | string[] | undefined {
  const reference = follower.of(path)
  if (reference?.is !== 'import') return undefined
  const value = follower.context.imported(reference.request, reference.steps)
  return value?.is === 'names' ? value.value : undefined
}

/** The member that `path` reads, if its object is one of constants and surely lacks it. */
export function missingAt(follower: Follower, path: Path): MissingConstant | undefined {
  const found = lackOf(follower, path)
  if (!found || found.key in Object.prototype) return undefined
  const { key, owner } = found
  const [member, object] = [escapeRegExp(key), escapeRegExp(owner.split('.').at(-1)!)]
  const adds = String.raw`\.${member}\s*[|?]*=[^=]|\b${object}\[[^\]]*\]\s*[|?]*=[^=]|(assign|set|defineProperty)\(\s*${object}\b`
  if (follower.context.isWritten(new RegExp(adds))) return undefined
  const word = isMember(path) && keyName(path.node) === key ? path.get('property') : path
  return { ...found, span: follower.spanOf(word, word.is('StringLiteral') ? 1 : 0) }
}

function lackOf(follower: Follower, path: Path): Omit<MissingConstant, 'span'> | undefined {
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
  if (path.is('Identifier')) return typoOf(follower, path)
  const key = keyName(path.node)
  if (!object || key === undefined) return undefined
  const members = membersOf(constantIn(follower, object))
  if (!members || members.has(undefined))
    return isMember(object) ? lackOf(follower, object) : undefined
  const holdsNames = [...members.values()].some((each) => stringOf(each) !== undefined)
  const owner = dottedNameOf(object)
  return holdsNames && owner && !members.has(key)
    ? { owner, key, others: [...members.keys()] as string[] }
    : undefined
}

/** A constant that nothing declares may be a global, unless it is one letter from one of the file's. */
function typoOf(
  follower: Follower,
  path: Path<t.Identifier>,
): Omit<MissingConstant, 'span'> | undefined {
  const { name } = path.node
  const { script } = follower.file
  if (!/^[A-Z][A-Z\d_]+$/.test(name) || path.root.node !== script.path.node) return undefined
  if (follower.variableOf(path)) return undefined
  const others = [...scopeOf(script.path).variables.keys()]
  const isElsewhere = new RegExp(`\\b(const|var|let)\\s+${name}\\b|\\b${name}['"]?\\s*:`)
  return nearest(name, others, 1) && !follower.context.isWritten(isElsewhere)
    ? { owner: 'This file', key: name, others }
    : undefined
}

/** `types.cart`, if the expression is no more than that. */
function dottedNameOf(path: Path): string | undefined {
  if (path.is('Identifier')) return path.node.name
  const object = isMember(path) && dottedNameOf(unwrap(path.get('object')))
  return object && keyName(path.node) ? `${object}.${keyName(path.node)}` : undefined
}
