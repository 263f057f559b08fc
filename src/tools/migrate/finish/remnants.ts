// The last search for Vuex before the bridge is removed. It is deliberately simple and follows no
// values, so that it catches the uses that the main analysis has missed.
import { getOrInsert } from '../../../collections'
import type { Location } from '../../../diagnostics/diagnostic'
import type { Source } from '../../../diagnostics/source'
import { manifestIn, packageRootOf, readIfThere } from '../../../project/files'
import { fromTree } from '../../../project/files/graph'
import { calleeName, keyName, literalText, unwrap } from '../../../syntax/babel'
import { exportsIn } from '../../../syntax/exports'
import type { ParsedFile } from '../../../syntax/file'
import { originOf, requestOf } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { possibleRequests } from '../../../syntax/requests'
import { spanOf } from '../../../syntax/template'
import { withoutComments } from '../../../syntax/text'
import { isMember, variableOf } from '../../../syntax/values'
import { otherFilesOf } from '../../changes/other-files'
import type { Texts } from '../../changes/texts'
import { checkerOf } from '../../check/checker'
import type { AppAnalysis } from '../analyze'
import { modulesNamedAt } from '../analyze/reaches-comments'
import type { MigrationPlan } from '../plan/types'

/** Matches the packages that need Vuex, such as `vuex`, `vuex-class` and `direct-vuex`. */
const NEEDS_VUEX = /^(s-)?vuex($|[/-])|-vuex$|^unplugin-vuex-asr\/store/
const MAY_MENTION = /store|vuex|state|inject|\bmap(Getters|Mutations|Actions)\b/i

/** Matches a bundler's config file, which may name Vuex in a string, as a chunk or an external. */
const CONFIG_FILE = /(\.conf(ig)?\b|webpack|rollup|gulpfile)[^/\\]*$/
/**
 * Finds Vuex in a file that isn't parsed: `'vuex'`, `/vuex.min.js`, `Vuex.Store(` or `useStore()`.
 */
const VUEX_IN_TEXT =
  /['"/]vuex(?=['"/@]|(\.[\w-]+)*\.js)|\bVuex(?=\.[a-zA-Z]+\b[(.]|\))|=\s*Vuex\b|\buseStore\(\)/g
/** Matches text that may use the store: `$options.store`, `store.$pinia` or `.state.key`. */
const POSSIBLE_USE_IN_TEXT = /\$options\.store\b|(?<=\w)\.\$pinia\b|\.state\??\.([\w$]+)/g
const DATA_FILE = /\.(json\w?|ya?ml|toml|xml)$|(^|[/\\])\.[^/\\]*$/

/** The names of the objects on which Vue and frameworks keep the store as the property `store`. */
const HOLDS_STORE = /(options|provides|context|ctx)$/i

/** The names by which code can reach the store without mentioning Vuex. */
interface StoreNames {
  stateKeys: Set<string | undefined>
  injectionKeys: Set<string | undefined>
}

/** Returns the places in `texts` that may still need Vuex. */
export function remnantsIn({ analysis }: MigrationPlan, texts: Texts): Location[] {
  const { graph, shape, foreign } = analysis.app
  const search = new RemnantSearch(analysis, texts)
  const sources = graph
    .contentsOf(graph.root)
    .files.filter((path) => !graph.isTest(path) && !foreign.has(path))
    .map((path) => texts.sourceOf(path))
    .filter((source) => search.isCandidate(source))
  const exportsOf = (each: Texts): string[] => {
    const program = each.programOf(shape.file)
    return program ? [...exportsIn(program).named.keys()] : []
  }
  const lostExports = exportsOf(texts.original).filter((name) => !exportsOf(texts).includes(name))
  return [
    ...sources.flatMap((source) => search.inSource(source).map((offset) => source.locate(offset))),
    ...otherFilesOf(graph).code.flatMap((source) => search.inOtherFile(source)),
    ...lostExports.flatMap((name) => otherFilesOf(graph).importsOf(shape.file, name)),
  ]
}

class RemnantSearch {
  private readonly names: StoreNames
  /** Caches whether a package uses the app's store, keyed by the package's entry file. */
  private readonly packages = new Map<string, boolean>()

  constructor(
    private readonly analysis: AppAnalysis,
    private readonly texts: Texts,
  ) {
    const { shape, project } = analysis.app
    this.names = {
      stateKeys: new Set(shape.state.keys()),
      injectionKeys: new Set(['store', ...checkerOf(project).pool.injectionKeys]),
    }
  }

  /** A quick test of the text, which tells whether a source file needs to be parsed. */
  isCandidate({ file, text }: Source): boolean {
    return (
      MAY_MENTION.test(withoutComments(text)) ||
      possibleRequests(text).some(({ request }) => this.importsUserOfStore(request, file))
    )
  }

  /** Returns the offsets at which a script or a component may use Vuex. */
  inSource(source: Source): number[] {
    const parsed = fromTree(
      this.analysis.app.graph.files.withText(source.file, source.text),
      (all) => all.script.path && all,
    )
    const code = parsed?.script.path.descendants() ?? []
    const markup = parsed ? markupOf(parsed) : source.text
    const certain = [
      ...code.filter(mentionsVuex).map(({ node }) => node.start),
      ...offsetsOf(markup, /\$store\b/g),
    ]
    // In a file with a certain use, most possible uses would only repeat that one.
    if (certain.length) return certain
    const isPossible = (path: Path): boolean =>
      mayReachStore(source, path, this.names) ||
      this.importsUserOfStore(requestOf(path), source.file) ||
      (CONFIG_FILE.test(source.file) && /(^|\/)vuex($|\/)/.test(literalText(path.node) ?? ''))
    const possible = [
      ...code.filter(isPossible).map(({ node }) => node.start),
      ...this.possibleUsesIn(markup),
    ]
    return possible.filter((start) => !this.isDismissed(source, start))
  }

  /** Searches a file that isn't in the module graph, such as an HTML page, as plain text. */
  inOtherFile({ file, text }: Source): Location[] {
    if (/\.d\.[cm]?ts$/.test(file)) return []
    const isData = DATA_FILE.test(file)
    const certain = [
      // Matches `$store.state` and `f($store)`, but not `$store = …` or PHP's `$store->name`.
      ...offsetsOf(text, /\$store(?=\s*(\??\.\s*\w|[)}"',]))/g),
      ...(isData ? [] : offsetsOf(text, VUEX_IN_TEXT)),
    ]
    const offsets = certain.length || isData ? certain : this.possibleUsesIn(text)
    if (!offsets.length) return []
    // `text` has its comments blanked out, so `reaches` comments are read from the full text.
    const full = this.texts.sourceOf(file)
    return offsets.filter((at) => !this.isDismissed(full, at)).map((at) => full.locate(at))
  }

  private possibleUsesIn(text: string): number[] {
    return [...text.matchAll(POSSIBLE_USE_IN_TEXT)]
      .filter(([, key]) => !key || this.names.stateKeys.has(key))
      .map(({ index }) => index)
  }

  private importsUserOfStore(request: string | undefined, importer: string): boolean {
    const entry = request && this.analysis.app.graph.resolver.installedFile(request, importer)
    return !!entry && getOrInsert(this.packages, entry, () => usesStoreOfApp(entry))
  }

  /** Whether the user has marked the place with `vuex-asr reaches: none`. */
  private isDismissed(source: Source, start: number): boolean {
    return modulesNamedAt(source, { start, end: start }, this.analysis.tree.all)?.length === 0
  }
}

const offsetsOf = (text: string, pattern: RegExp): number[] =>
  Array.from(text.matchAll(pattern), ({ index }) => index)

/** Whether a package seems to use the app's store, which its components can read from `$store`. */
function usesStoreOfApp(entry: string): boolean {
  const { peerDependencies } = manifestIn(packageRootOf(entry) ?? entry)
  return (
    !!peerDependencies?.vuex ||
    /\$store\??\.(state|getters|commit|dispatch)\b/.test(readIfThere(entry) ?? '')
  )
}

/**
 * Returns a component's template and styles at their original offsets, with spaces in place of
 * everything else, including HTML comments.
 */
function markupOf({ source, blocks }: ParsedFile): string {
  const spans = [blocks?.template ?? [], blocks?.styles ?? []].flat().map(({ loc }) => spanOf(loc))
  return spans
    .sort((a, b) => a.start - b.start)
    .reduce((text, span) => text.padEnd(span.start) + source.slice(span), '')
    .replace(/<!--[^]*?-->/g, ({ length }) => ' '.repeat(length))
}

function mentionsVuex(path: Path): boolean {
  const request = requestOf(path)
  if (request !== undefined) return NEEDS_VUEX.test(request)
  if (path.is('Identifier')) {
    const isGlobal =
      /^(useStore|Vuex|map(Getters|Mutations))$/.test(path.node.name) &&
      (path.key === 'callee' || path.key === 'object') &&
      !variableOf(path)
    return isGlobal || path.node.name === '$store'
  }
  return /\$store\b/.test(
    path.is('TemplateElement') ? path.node.value.raw : (literalText(path.node) ?? ''),
  )
}

/**
 * Whether `path` may get the store from Vue, or read its state from some value. Unrelated code may
 * look the same.
 */
function mayReachStore(
  source: Source,
  path: Path,
  { stateKeys, injectionKeys }: StoreNames,
): boolean {
  const owner = ownerOfMember(path)
  if (owner && keyName(path.node) === 'store') return HOLDS_STORE.test(source.slice(owner.node))
  // `store.$pinia` exists only with the bridge, while a component's `$pinia` is Pinia's own.
  if (owner && keyName(path.node) === '$pinia')
    return !/^this$|vm$|globalProperties$|\$(root|parent|nuxt)$/i.test(source.slice(owner.node))
  if (owner && stateKeys.has(keyName(path.node)))
    return keyName(owner.node) === 'state' && !ownerOfMember(owner)?.is('ThisExpression')
  const word = path.is('Identifier')
    ? (originOf(path)?.steps.at(-1) ?? path.node.name)
    : literalText(path.node)
  return injectionKeys.has(word) && !!path.findParent(isInjection)
}

/** Returns the object that a member expression or a pattern's property reads from. */
function ownerOfMember(path: Path): Path | undefined {
  if (isMember(path)) return unwrap(path.get('object'))
  if (path.parent.type !== 'ObjectPattern') return undefined
  const holder = path.parentPath!.parentPath!
  return holder.is('VariableDeclarator') && holder.node.init ? unwrap(holder.get('init')) : holder
}

/** Whether a node is the `inject` option, an `inject()` call, or a class field with `@Inject()`. */
function isInjection({ node }: Path): boolean {
  const calls =
    node.type === 'ClassProperty' ? (node.decorators ?? []).map((each) => each.expression) : [node]
  return (
    keyName(node) === 'inject' ||
    calls.some((each) => 'callee' in each && /^inject/i.test(calleeName(each) ?? ''))
  )
}
