// The repository's text files that the module graph doesn't have, such as pages, templates and declarations.
import { basename, dirname } from 'node:path'
import { memoize } from '../../collections'
import type { Location } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'
import { BRIDGE_FILE, isInside, packageRootOf, readErrorOf, readIfThere } from '../../project/files'
import type { ModuleGraph } from '../../project/files/graph'
import { likelyTests, listSources, looksGenerated, repositoryOf } from '../../project/files/listing'

const FILE_WITHOUT_CODE =
  /\.(png|jpe?g|gif|webp|ico|woff2?|ttf|eot|mp[34]|pdf|zip|gz|map|log|lock|snap|patch|diff)$|-lock\.\w+$|[/\\]\.vuex-asr-/i
const PROSE = /\.(md|mdx|markdown|txt|rst|adoc)$|(^|[/\\])[A-Z-]+$/
/** In prose, examples are skipped. The second group is what a page runs: scripts, tags, mustaches and imports. */
const IN_PROSE =
  /^[ \t]*(```+|~~~+)[^]*?^[ \t]*\1|`[^`\n]+`|(<script\b[^]*?<\/script>|<\w[^>]*>|\{\{[^]*?\}\}|^import .*)|[^\n]/gm
const IMPORT =
  /\b(?:(?:import|export)\b([^'"`;()]*?\bfrom\s*|\s*)|(?:import|require)\s*\(\s*)['"]([^'"\n]+)['"]/g

const blank = (text: string): string => text.replace(/[^\n]/g, ' ')

/** An import that the module graph lacks, as its file is no source or its request leads nowhere. */
interface LooseImport {
  location: Location
  request: string
  target: string | undefined
  /** The text between `import` and the request. A call has none, and may take any export. */
  clause: string | undefined
}

class OtherFiles {
  /** The files and folders that can't be read. */
  readonly unreadable: string[]
  /** The files that aren't tests, with their prose and HTML comments blanked out. */
  readonly code: Source[]
  private readonly imports: LooseImport[]

  constructor(graph: ModuleGraph) {
    const { root, resolver } = graph
    const top = repositoryOf(root)
    const listing = listSources(top, { accepts: (path) => !FILE_WITHOUT_CODE.test(path) })
    // A server's templates may lie outside the app's folder, but another package has a store of its own.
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

  /** The imports that may take the export `name` of the file `path`, or with `*` may load that file at all. */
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
