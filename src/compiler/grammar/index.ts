// Parses the text of a binder. path.ts has the grammar of a path.
//
// list    = binding { "," binding } [ "," ]
// binding = path [ AS [":"] name ] [ IS ("v-model" | "model") { "." modifier } [ VIA ["action"] target ] ]
//         | path ON event { "." modifier }
import type { Source } from '../../diagnostics/source'
import type { PlacedText } from '../../syntax/text'
import { isFixedSegment, isMethodKind, keyOf } from '../model'
import type { Binding, Kind, Modifier, StorePath, BindingTarget } from '../model'
import { isIdentifierName } from '../text-tests'
import { checkEventModifiers, checkModelModifiers, splitModifiers } from './modifiers'
import { parsePath } from './path'
import { Scanner } from './scanner'
import type { Word } from './scanner'

const AS = /^as$/i
const IS = /^is$/i
const VIA = /^via$/i
const ON = /^on$/i
const MODEL = /^(v-)?model(\..*)?$/i
const V_MODEL = /^v-model(\..*)?$/i

/** A binding as the grammar reads it: with one target, because ternaries are handled elsewhere. */
export interface WrittenBinding extends Binding {
  source: BindingTarget
}

/** Supplies a binding's name where its text doesn't. */
export interface Naming {
  /**
   * The object key above the text, as in `{ msg: 'User/message' }`. The text must be one binding.
   */
  key?: string
  /** Whether the binder is on an input, a textarea or a select, whose model needs no name. */
  isField?: boolean
}

export function parseBindings(
  source: Source,
  placed: PlacedText,
  kind: Kind,
  naming: Naming = {},
): WrittenBinding[] {
  const scanner = new Scanner(source, placed)
  if (!placed.text.trim()) throw source.error('empty-binder', scanner.span(0, placed.text.length))

  const bindings: WrittenBinding[] = []
  do {
    if (naming.key !== undefined && bindings.length) {
      throw source.error('alias-in-object', scanner.peek(), naming.key)
    }
    const target: BindingTarget = { kind, path: parsePath(scanner, kind, '') }
    const on = scanner.takeKeyword(ON)
    bindings.push(
      on ? parseEvent(scanner, target, on, bindings) : parseMember(scanner, target, naming),
    )
  } while (scanner.take(',') && !scanner.isAtEnd())

  if (scanner.isAtEnd()) return bindings
  throw errorForExtraWord(source, scanner.peek(), bindings.at(-1)!)
}

/** Explains a word that follows a complete binding without a comma. */
function errorForExtraWord(source: Source, extra: Word, previous: Binding): Error {
  if (V_MODEL.test(extra.text)) return source.error('model-as-alias', extra)
  if (ON.test(extra.text) || (previous.event && AS.test(extra.text))) {
    const reason = 'An event gives the child no member, so it stands without AS and IS'
    return source.error('misplaced-event', extra, reason)
  }
  if ([AS, IS, VIA].some((keyword) => keyword.test(extra.text))) {
    return source.error('misplaced-keyword', extra, extra.text.toUpperCase())
  }
  return source.error('missing-comma', extra, source.slice(extra))
}

function parseMember(
  scanner: Scanner,
  target: BindingTarget,
  { key, isField }: Naming,
): WrittenBinding {
  const { source } = scanner
  const as = scanner.takeKeyword(AS)
  if (as && key !== undefined) throw source.error('alias-in-object', as, key)
  const alias = as && parseAlias(scanner, as)

  const is = scanner.takeKeyword(IS)
  const modifiers = is && parseModel(scanner, target, is)

  const name = isField ? 'value' : (key ?? alias?.text ?? defaultNameOf(source, target.path))
  const span = alias ?? target.path.segments.at(-1)!
  return { name, span, source: target, modifiers, isProp: alias?.isProp }
}

function parseEvent(
  scanner: Scanner,
  target: BindingTarget,
  on: Word,
  before: Binding[],
): WrittenBinding {
  const { source } = scanner
  if (!isMethodKind(target.kind)) {
    const reason = 'An event calls a mutation or an action. Use asr-bind-actions for it'
    throw source.error('misplaced-event', on, reason)
  }
  const word = scanner.takeWord()
  const [{ text: event, ...span }, ...modifiers] = splitModifiers(scanner, word)
  if (word.parts.some((part) => typeof part !== 'string') || !/^\p{L}[\p{L}\d_:-]*$/u.test(event))
    throw source.error('expected-event', word.text ? word : on)
  checkEventModifiers(source, event, modifiers)
  const count = before.filter((each) => each.event === event).length
  return {
    name: count ? `@${event} ${count}` : `@${event}`,
    span,
    source: target,
    event,
    modifiers,
  }
}

function parseAlias(scanner: Scanner, as: Word): Word & { isProp: boolean } {
  const { source } = scanner
  const isProp = scanner.take(':')
  // A member may be named `is`, but in `message AS IS v-model` the name is missing.
  const isSkipped = IS.test(scanner.peek().text) && MODEL.test(scanner.peek(1).text)
  const alias = scanner.takeWord()
  if (!alias.text || isSkipped) throw source.error('expected-alias', as)
  if (V_MODEL.test(alias.text)) throw source.error('model-as-alias', alias)
  if (alias.parts.some((part) => typeof part !== 'string'))
    throw source.error('dynamic-name', alias)
  if (!isIdentifierName(alias.text) || isReserved(alias.text)) {
    throw source.error('invalid-alias', alias, alias.text)
  }
  return { ...alias, isProp }
}

/**
 * Parses the text after `IS` into `target`. Returns the modifiers that Vue applies, such as `trim`.
 */
function parseModel(scanner: Scanner, target: BindingTarget, is: Word): Modifier[] {
  const { source } = scanner
  const model = scanner.takeWord()
  if (!MODEL.test(model.text)) throw source.error('expected-model', model.text ? model : is)
  if (isMethodKind(target.kind)) throw source.error('method-model', is, target.kind)
  const [, ...modifiers] = splitModifiers(scanner, { ...model, text: model.text.toLowerCase() })
  checkModelModifiers(source, modifiers)
  target.isModel = true
  if (modifiers.some(({ text }) => text === 'deep')) {
    if (target.kind === 'pass') throw source.error('pass-deep', model)
    target.isDeep = true
  }

  const via = scanner.takeKeyword(VIA)
  if (via) parseVia(scanner, target, via)
  return target.isDeep ? [] : modifiers
}

function parseVia(scanner: Scanner, target: BindingTarget, via: Word): void {
  const { source } = scanner
  if (target.kind === 'pass') throw source.error('pass-via', via)

  // `action` is a keyword only if a path follows. Alone it names a mutation, and before a slash a
  // module.
  const following = scanner.peek(1).text
  const isAction = following && !following.startsWith('/') && scanner.takeKeyword(/^action$/i)
  const kind = isAction ? 'actions' : 'mutations'
  target.via = { kind, path: parsePath(scanner, kind, 'VIA') }
}

const isReserved = (name: string): boolean => name.startsWith('$') || name === '__proto__'

function defaultNameOf(source: Source, { segments }: StorePath): string {
  const last = segments.at(-1)!
  if (!isFixedSegment(last)) throw source.error('dynamic-name', last)
  const name = keyOf(last)
  // A default name may keep hyphens, dots, colons and brackets, as in "save-all" or "user.save",
  // just as it does with Vuex's map helpers.
  if (!isIdentifierName(name.replace(/(?!^)[-.:[\]]/g, '_')) || isReserved(name)) {
    throw source.error('invalid-alias', last, name)
  }
  return name
}
