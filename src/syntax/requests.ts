// Finds the modules that a file imports. A "request" is a module specifier, such as "./store".
import type * as t from './ast'
import { calleeName, literalText } from './babel'
import { findAttribute } from './file'
import type { ParsedFile } from './file'
import { importedName, requestOf } from './imports'
import type { Path } from './path'
import { stringOf } from './strings'
import { escapeRegExp } from './text'

export interface ModuleRequest {
  request: string
  /** Whether the module is loaded with the file. False for `import()` and for type imports. */
  isEager: boolean
  /** The names of the imported exports. "*" means that any export may be used. */
  names: string[]
  /** The import statement or the call. Undefined for a `<script src>`. */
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

/** Matches the white space, opening parentheses and comments that may precede a request. */
const GAP = String.raw`(?:[\s(]|/\*(?:(?!\*/)[^])*\*/|//.*\n)*`
/** Matches `from 'a'`, `import('a')`, `require('a')` and `src="a"`. Group 2 is the request. */
const REQUEST = new RegExp(
  String.raw`\b(?:from|import|require|src\s*=)(?=${GAP}(['"\`])(.+?)\1)`,
  'g',
)

/**
 * Finds a file's requests without parsing it. The result may have extra ones, because text in
 * comments and strings matches too.
 */
export const possibleRequests = (text: string): { request: string; offset: number }[] =>
  Array.from(text.matchAll(REQUEST), (found) => ({ request: found[2], offset: found.index }))

/** An expression, such as `import.meta.glob('./*.vue')`, that imports many files of a folder. */
export interface FolderRequest {
  folder: string
  /** Matches each file that may be imported, by its path from `folder`, such as "./Card.vue". */
  pattern: RegExp
  /**
   * Whether the file is certainly imported. `pattern` may match more, such as files in subfolders.
   */
  takes(path: string): boolean
}

/**
 * Matches `import.meta.glob`, `require.context`, and an `import()` or `require()` whose path is
 * built with `${…}` or `+`.
 */
export const MAY_REQUEST_FOLDER = new RegExp(
  String.raw`import\.meta\.glob|require\.context|\b(import|require)\s*\(${GAP}['"\`][^)]*(\$\{|\+)`,
)

/**
 * Finds each `import.meta.glob`, `require.context`, and `import()` or `require()` of a dynamic
 * path.
 */
export function folderRequestsIn({ script, source }: ParsedFile): FolderRequest[] {
  const requests: FolderRequest[] = []
  script.path.walk((path) => {
    if (!path.is('CallExpression')) return
    const args = path.list('arguments')
    if (!args.length) return
    const { callee } = path.node
    const calleeText = source.slice(callee)
    if (calleeText === 'require.context') requests.push(readRequireContext(args))
    else if (
      calleeText.startsWith('import.meta.glob') ||
      callee.type === 'Import' ||
      calleeName({ callee }) === 'require'
    )
      requests.push(...readGlobs(args[0]))
  })
  return requests
}

/** Reads the arguments of webpack's `require.context(folder, isDeep, filter)`. */
function readRequireContext([folder, deep, filter]: Path[]): FolderRequest {
  const pattern = new RegExp(filter?.is('RegExpLiteral') ? filter.node.pattern : '')
  const isDeep = !deep || (deep.is('BooleanLiteral') && deep.node.value)
  const flags = filter?.is('RegExpLiteral') ? filter.node.flags.replace(/[gy]/g, '') : ''
  const takes = (path: string): boolean =>
    (isDeep || !path.includes('/', 2)) && new RegExp(pattern, flags).test(path)
  return { folder: literalText(folder.node) ?? '', pattern, takes }
}

/**
 * Captures a glob's fixed folder and its fixed ending: "./views/" and ".vue" in "./views/*.vue".
 */
const GLOB_PARTS = /^([^*{[!]*\/)[^/]*[*{[].*?([^*}\]]*)$/

/** Reads a glob or an array of globs. Each dynamic part of a path counts as a star. */
function readGlobs(argument: Path): FolderRequest[] {
  const isList = argument.node.type === 'ArrayExpression'
  const requests: FolderRequest[] = []
  for (const each of isList ? argument.list('elements') : [argument]) {
    const glob = stringOf(each, () => '*') ?? ''
    const [, folder, ending] = GLOB_PARTS.exec(glob) ?? []
    if (!folder) continue
    const pattern = new RegExp(`${escapeRegExp(ending)}(\\.\\w+)?$`)
    // Another glob in a list may exclude the file.
    const takes = (path: string): boolean =>
      !isList && globPattern(glob.slice(folder.length)).test(path.slice(2))
    requests.push({ folder, pattern, takes })
  }
  return requests
}

/**
 * Converts a glob to a regular expression. Only stars are understood, so a glob with braces or
 * brackets matches no ordinary path.
 */
const globPattern = (glob: string): RegExp =>
  new RegExp(`^${escapeRegExp(glob).replaceAll('\\*\\*\\/', '(.+/)?').replaceAll('\\*', '[^/]*')}$`)
