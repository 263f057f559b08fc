// The other modules that a file asks for.
import type * as t from './ast'
import { calleeName, literalText } from './babel'
import { stringOf } from './strings'
import { findAttribute } from './file'
import type { ParsedFile } from './file'
import { importedName, requestOf } from './imports'
import type { Path } from './path'
import { escapeRegExp } from './text'

export interface ModuleRequest {
  request: string
  /** Whether the module loads with the file, as opposed to later or, for types, never. */
  isEager: boolean
  /** The exports that it takes, with `*` for all or any. */
  names: string[]
  /** The statement or the call. A `<script src>` has none. */
  path?: Path
}

export function requestsIn({ script, blocks }: ParsedFile): ModuleRequest[] {
  const src = blocks?.script && findAttribute(blocks.script, 'src')?.value?.content
  const requests: ModuleRequest[] = src ? [{ request: src, isEager: true, names: ['*'] }] : []
  script.path.walk((path) => {
    const request = requestOf(path)
    if (request === undefined) return
    const { specifiers, importKind, exportKind, callee } = path.node as Partial<
      Omit<t.ImportDeclaration, 'type'> &
        Pick<t.ExportAllDeclaration, 'exportKind'> &
        Pick<t.CallExpression, 'callee'>
    >
    const isType = importKind === 'type' || exportKind === 'type'
    const names = isType ? [] : (specifiers?.map(importedName) ?? ['*'])
    requests.push({ request, isEager: !isType && callee?.type !== 'Import', names, path })
  })
  return requests
}

const GAP = String.raw`(?:[\s(]|/\*(?:(?!\*/)[^])*\*/|//.*\n)*`
const REQUEST = new RegExp(
  String.raw`\b(?:from|import|require|src\s*=)(?=${GAP}(['"\`])(.+?)\1)`,
  'g',
)

/** Every request of the file, and maybe more, as comments and strings count too. It spares parsing. */
export const possibleRequests = (text: string): { request: string; offset: number }[] =>
  Array.from(text.matchAll(REQUEST), (found) => ({ request: found[2], offset: found.index }))

/** The files in a folder that a bundler takes in for one expression. */
export interface FolderRequest {
  folder: string
  /** For a file's path from that folder, which starts with `./`. */
  pattern: RegExp
  /** Whether it is sure to take that path. `pattern` may match more, such as files in subfolders. */
  takes(path: string): boolean
}

export const MAY_REQUEST_FOLDER = new RegExp(
  String.raw`import\.meta\.glob|require\.context|\b(import|require)\s*\(${GAP}['"\`][^)]*(\$\{|\+)`,
)

/** Those of `import.meta.glob`, `require.context`, and an `import()` whose path changes. */
export function folderRequestsIn({ script, source }: ParsedFile): FolderRequest[] {
  const requests: FolderRequest[] = []
  script.path.walk((path) => {
    const [first, deep, filter] = path.is('CallExpression') ? path.list('arguments') : []
    if (!first) return
    const { callee } = path.node as t.CallExpression
    if (source.slice(callee) === 'require.context') {
      const pattern = new RegExp(filter?.is('RegExpLiteral') ? filter.node.pattern : '')
      const isDeep = !deep || (deep.is('BooleanLiteral') && deep.node.value)
      const flags = filter?.is('RegExpLiteral') ? filter.node.flags.replace(/[gy]/g, '') : ''
      const takes = (path: string): boolean =>
        (isDeep || !path.includes('/', 2)) && new RegExp(pattern, flags).test(path)
      return void requests.push({ folder: literalText(first.node) ?? '', pattern, takes })
    }
    const isGlob = source.slice(callee).startsWith('import.meta.glob')
    if (!isGlob && callee.type !== 'Import' && calleeName({ callee }) !== 'require') return
    for (const each of first.is('ArrayExpression') ? first.list('elements') : [first]) {
      const glob = stringOf(each, () => '*') ?? ''
      const [, folder, ending] = /^([^*{[!]*\/)[^/]*[*{[].*?([^*}\]]*)$/.exec(glob) ?? []
      if (!folder) continue
      const pattern = new RegExp(`${escapeRegExp(ending)}(\\.\\w+)?$`)
      const takes = (path: string): boolean =>
        !first.is('ArrayExpression') && globPattern(glob.slice(folder.length)).test(path.slice(2))
      requests.push({ folder, pattern, takes })
    }
  })
  return requests
}

/** Matches no path for a glob that has more than stars. */
const globPattern = (glob: string): RegExp =>
  new RegExp(`^${escapeRegExp(glob).replaceAll('\\*\\*\\/', '(.+/)?').replaceAll('\\*', '[^/]*')}$`)
