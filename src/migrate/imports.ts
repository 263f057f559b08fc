// Puts a draft's new imports into its text.
import type * as t from '@babel/types'
import MagicString from 'magic-string'
import { Source } from '../diagnostics/source'
import type { Span } from '../diagnostics/source'
import { parseFile } from '../syntax/file'
import { isImport } from '../syntax/script'
import type { Draft } from './draft'
import { spanOfLines } from './style'

/** Pinia's helpers need another name only while Vuex's are there. */
export function withPlainNames(text: string): string {
  for (const name of ['State', 'Actions']) {
    const alone = text.replace(`map${name} as mapPinia${name}`, `mapPinia${name}`)
    if (!new RegExp(`\\bmap${name}\\b(?=\\s*[(,}])`).test(alone))
      text = alone.replaceAll(`mapPinia${name}`, `map${name}`)
  }
  return text
}

export function importsOf(draft: Draft): (Span & { text: () => string })[] {
  const { source, parsed } = draft.file
  const { module, setup, moduleRange, setupRange } = parsed.script
  const program = setup ?? module
  if (!program) return []
  const last = program.body.findLast(isImport) ?? program.directives.at(-1)
  const indent = source.indentAt(last?.start ?? program.body[0]?.start ?? 0)
  const lines = (all: string[] = draft.importLines): string =>
    all.map((line) => `\n${indent}${line}`).join('')
  if (last) {
    const at =
      last.end! + /^([ \t]*\/\/.*?(?=\r?\n))?/.exec(source.text.slice(last.end!))![0].length
    // Pinia's takes the place of Vuex's.
    const vuex = program.body.find((each) => isImport(each) && each.source.value === 'vuex')?.start
    const isBeside = (line: string): boolean => vuex != null && /from .pinia.;?$/.test(line)
    return [
      {
        start: vuex ?? at,
        end: vuex ?? at,
        text: () =>
          draft.importLines
            .filter(isBeside)
            .map((line) => `${line}\n${indent}`)
            .join(''),
      },
      {
        start: at,
        end: at,
        text: () => lines(draft.importLines.filter((line) => !isBeside(line))),
      },
    ]
  }
  const at = (setupRange ?? moduleRange)!.start
  const text = (): string =>
    !lines() ? '' : parsed.blocks ? `${lines()}\n` : `${lines().slice(1)}\n\n`
  return [{ start: at, end: at, text }]
}

/** A new import joins one that the file still has of the same request, as linters ask. */
export function withJoinedImports({ file, requests, style }: Draft, text: string): string {
  const source = new Source(file.path, text)
  const imports = parseFile(source).script.path.node.body.filter(isImport)
  const edited = new MagicString(text)
  const isNamed = ({ type }: t.Node): boolean => type === 'ImportSpecifier'
  for (const request of requests) {
    const [first, later] = imports.filter(
      (each) => each.source.value === request && each.importKind !== 'type',
    )
    if (!later?.specifiers.every(isNamed)) continue
    const names = later.specifiers.map((each) => source.slice(each))
    const last = first.specifiers.at(-1)
    if (names.length) {
      if (!last || last.type === 'ImportNamespaceSpecifier') continue
      const isTall = source.slice(first).includes('\n')
      const comma = isTall ? `,\n${source.indentAt(last.start!)}` : ', '
      const list = isNamed(last) ? comma + names.join(comma) : `, ${style.braces(names.join(', '))}`
      edited.appendLeft(last.end!, list)
    }
    const { start, end } = spanOfLines(text, later)
    edited.remove(start, end)
  }
  return edited.toString()
}
