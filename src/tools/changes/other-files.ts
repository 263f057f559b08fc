// Reads the repository's text files that aren't in the module graph, such as HTML pages, server
// templates and declaration files. They too may use Vuex or import a file that changes.
import { basename, dirname } from 'node:path'
import { memoize } from '../../collections'
import type { Location } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'
import { BRIDGE_FILE, isInside, packageRootOf, readErrorOf, readIfThere } from '../../project/files'
import type { ModuleGraph } from '../../project/files/graph'
import { likelyTests, listSources, looksGenerated, repositoryOf } from '../../project/files/listing'

const FILE_WITHOUT_CODE =
  /\.(png|jpe?g|gif|webp|ico|woff2?|ttf|eot|mp[34]|pdf|zip|gz|map|log|lock|snap|patch|diff)$|-lock\.\w+$|[/\\]\.vuex-asr-/i
/** Matches the paths of documentation, such as `guide.md` and `LICENSE`. */
const PROSE = /\.(md|mdx|markdown|txt|rst|adoc)$|(^|[/\\])[A-Z-]+$/
/**
 * Splits documentation into fenced code, inline code, live code and single characters. Only the
 * live code is kept, which is the second group: scripts, tags, mustaches and imports.
 */
const IN_PROSE =
  /^[ \t]*(```+|~~~+)[^]*?^[ \t]*\1|`[^`\n]+`|(<script\b[^]*?<\/script>|<\w[^>]*>|\{\{[^]*?\}\}|^import .*)|[^\n]/gm
/**
 * Matches `import a from 'x'`, `export * from 'x'`, `import 'x'`, `import('x'` and `require('x'`.
 * The groups are the clause before the specifier, and the specifier.
 */
const IMPORT =
  /\b(?:(?:import|export)\b([^'"`;()]*?\bfrom\s*|\s*)|(?:import|require)\s*\(\s*)['"]([^'"\n]+)['"]/g

const blank = (text: string): string => text.replace(/[^\n]/g, ' ')

/** An import that isn't in the module graph, as its file is no source or it doesn't resolve. */
interface LooseImport {
  location: Location
  request: string
  target: string | undefined
  /**
   * The text between `import` and the specifier. Undefined for a call, which may use any export.
   */
  clause: string | undefined
}

class OtherFiles {
  /** The files and folders that can't be read. */
  readonly unreadable: string[]
  /** The other files except tests, with their prose and HTML comments replaced by spaces. */
  readonly code: Source[]
  private readonly imports: LooseImport[]

  constructor(graph: ModuleGraph) {
    const { root, resolver } = graph
    const top = repositoryOf(root)
    const listing = listSources(top, { accepts: (path) => !FILE_WITHOUT_CODE.test(path) })
    // A server's templates may be outside the app's folder, so the whole repository counts. Other
    // packages in it are skipped, because they have their own stores.
    const isOurs = (path: string): boolean =>
      isInside(root, path) || isInside(packageRootOf(dirname(path)) ?? top, root)
    const known = new Set(graph.contentsOf(root).files)
    const paths = listing.files.filter((path) => isOurs(path) && !BRIDGE_FILE.test(path))
    const texts = new Map(
      paths.map((path) => [path, known.has(path) ? graph.files.textOf(path) : readIfThere(path)]),
    )
    const failed = paths.filter((path) => texts.get(path) === undefined)
    this.unreadable = [...failed, ...listing.emptyFolders.filter(isOurs)].filter(readErrorOf)

    const others = [...texts].flatMap(([path, text]) => {
      if (!text || known.has(path) || text.includes('\0') || looksGenerated(path, text)) return []
      const code = text.replace(/<!--[^]*?-->/g, blank)
      const keep = (found: string, _: string, runs?: string): string => runs ?? blank(found)
      return new Source(path, PROSE.test(path) ? code.replace(IN_PROSE, keep) : code)
    })
    const tests = likelyTests(root, paths)
    this.code = others.filter(({ file }) => !tests.has(file))
    this.imports = [...others, ...graph.sources].flatMap((source) =>
      [...source.text.matchAll(IMPORT)]
        .filter((found) => !known.has(source.file) || resolver.isUnresolved(found[2], source.file))
        .map(({ index, 1: clause, 2: request }) => ({
          location: source.locate(index),
          request,
          target: resolver.guess(request, source.file),
          clause,
        })),
    )
  }

  /**
   * Returns the imports that may use the export `name` of the file `path`. For the name `*`,
   * returns every import of that file.
   */
  importsOf(path: string, name: string): Location[] {
    const stemOf = (text: string): string => basename(text.replace(/([/\\]index)?(\.\w+)?$/, ''))
    const takesIt = ({ clause }: LooseImport): boolean => {
      if (name === '*' || clause === undefined || clause.includes('*')) return true
      const words: string[] = clause.match(/[\w$]+/g) ?? []
      return words.includes(name) || (name === 'default' && /^\s*(?!type\s*\{)[\w$]/.test(clause))
    }
    return this.imports
      .filter(({ target, request }) =>
        target ? target === path : stemOf(request) === stemOf(path),
      )
      .filter(takesIt)
      .map(({ location }) => location)
  }
}

export const otherFilesOf = memoize((graph: ModuleGraph) => new OtherFiles(graph))
