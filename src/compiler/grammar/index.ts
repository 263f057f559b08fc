// list    = binding { "," binding } [ "," ]
// binding = path [ AS name ] [ IS ("v-model" | "model") [".deep"] [ VIA ["action"] target ] ]
import type { Source } from '../../diagnostics/source'
import { isFixedSegment, isMethodKind, keyOf } from '../model'
import type { Binding, Kind, Path, Target } from '../model'
import { isIdentifierName } from '../text-tests'
import { parsePath } from './path'
import { Scanner } from './scanner'
import type { Word } from './scanner'
import type { PlacedText } from '../../syntax/text'

const AS = /^as$/i
const IS = /^is$/i
const VIA = /^via$/i
const MODEL = /^(v-)?model(\.deep)?$/i
const V_MODEL = /^v-model(\.deep)?$/i

export interface WrittenBinding extends Binding {
  source: Target
}

/** With `name`, as under an object's key, the text is one binding of that name. */
export function parseBindings(
  source: Source,
  placed: PlacedText,
  kind: Kind,
  name?: string,
): WrittenBinding[] {
  const scanner = new Scanner(source, placed)
  if (!placed.text.trim()) throw source.error('empty-binder', scanner.span(0, placed.text.length))

  const bindings: WrittenBinding[] = []
  const isAtEnd = (): boolean => (scanner.skipSpace(), scanner.next === undefined)
  do {
    if (name !== undefined && bindings.length) {
      throw source.error('alias-in-object', scanner.peek(), name)
    }
    bindings.push(parseBinding(scanner, kind, name))
  } while (scanner.take(',') && !isAtEnd())

  if (isAtEnd()) return bindings
  const extra = scanner.peek()
  if (V_MODEL.test(extra.text)) throw source.error('model-as-alias', extra)
  if ([AS, IS, VIA].some((keyword) => keyword.test(extra.text))) {
    throw source.error('misplaced-keyword', extra, extra.text.toUpperCase())
  }
  throw source.error('missing-comma', extra, source.slice(extra))
}

function parseBinding(scanner: Scanner, kind: Kind, given?: string): WrittenBinding {
  const { source } = scanner
  const target: Target = { kind, path: parsePath(scanner, kind, '') }

  const as = scanner.takeKeyword(AS)
  if (as && given !== undefined) throw source.error('alias-in-object', as, given)
  const alias = as && parseAlias(scanner, as)

  const is = scanner.takeKeyword(IS)
  if (is) parseModel(scanner, target, is)

  const name = given ?? alias?.text ?? nameOf(source, target.path)
  return { name, span: alias ?? target.path.segments.at(-1)!, source: target }
}

function parseAlias(scanner: Scanner, as: Word): Word {
  const { source } = scanner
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
  return alias
}

function parseModel(scanner: Scanner, target: Target, is: Word): void {
  const { source } = scanner
  const model = scanner.takeWord()
  if (!MODEL.test(model.text)) throw source.error('expected-model', model.text ? model : is)
  if (isMethodKind(target.kind)) throw source.error('method-model', is, target.kind)
  target.isModel = true
  if (model.text.includes('.')) {
    if (target.kind === 'pass') throw source.error('pass-deep', model)
    target.isDeep = true
  }

  const via = scanner.takeKeyword(VIA)
  if (!via) {
    if (target.kind !== 'getters') return
    const span = { start: is.start, end: model.end }
    throw source.error('getter-model', span, source.slice(target.path))
  }
  if (target.kind === 'pass') throw source.error('pass-via', via)

  // Alone, or before a slash, `action` is the name of a mutation or a module.
  const following = scanner.peek(1).text
  const isAction = following && !following.startsWith('/') && scanner.takeKeyword(/^action$/i)
  const kind = isAction ? 'actions' : 'mutations'
  target.via = { kind, path: parsePath(scanner, kind, 'VIA') }
}

const isReserved = (name: string): boolean => name.startsWith('$') || name === '__proto__'

function nameOf(source: Source, { segments }: Path): string {
  const last = segments.at(-1)!
  if (!isFixedSegment(last)) throw source.error('dynamic-name', last)
  const name = keyOf(last)
  // Hyphens, and the dots and brackets of a type, stay in the name, as with Vuex's helpers.
  if (!isIdentifierName(name.replace(/(?!^)[-.:[\]]/g, '_')) || isReserved(name)) {
    throw source.error('invalid-alias', last, name)
  }
  return name
}
