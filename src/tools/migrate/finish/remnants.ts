// The second reading. It follows no value, and looks for each way in which code can get at Vuex.
import { checkerOf } from '../../check/checker'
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
import { modulesNamedAt } from '../analyze/reaches-comments'
import { otherFilesOf } from '../../changes/other-files'
import type { MigrationPlan } from '../plan/types'
import type { Texts } from '../../changes/texts'

const NEEDS_VUEX = /^(s-)?vuex($|[/-])|-vuex$|^unplugin-vuex-asr\/store/
const MAY_MENTION = /store|vuex|state|inject|\bmap(Getters|Mutations|Actions)\b/i

/** A bundler's config may name a package in a string, as for a chunk or an external. */
const CONFIG_FILE = /(\.conf(ig)?\b|webpack|rollup|gulpfile)[^/\\]*$/
/** In a file that isn't parsed: the package by its name, its file or its global. */
const VUEX_IN_TEXT =
  /['"/]vuex(?=['"/@]|(\.[\w-]+)*\.js)|\bVuex(?=\.[a-zA-Z]+\b[(.]|\))|=\s*Vuex\b|\buseStore\(\)/g
const DOUBT_IN_TEXT = /\$options\.store\b|(?<=\w)\.\$pinia\b|\.state\??\.([\w$]+)/g
const DATA_FILE = /\.(json\w?|ya?ml|toml|xml)$|(^|[/\\])\.[^/\\]*$/

/** The objects in which Vue and the frameworks keep the store, under the name `store`. */
const HOLDS_STORE = /(options|provides|context|ctx)$/i

/** What the files call the store without naming Vuex. */
interface StoreNames {
  stateKeys: Set<string | undefined>
  injectionKeys: Set<string | undefined>
}

/** The places in `texts` that may still need Vuex. */
export function remnantsIn({ analysis: { app, tree } }: MigrationPlan, texts: Texts): Location[] {
  const { graph, shape, project } = app
  const names = {
    stateKeys: new Set(shape.state.keys()),
    injectionKeys: new Set(['store', ...checkerOf(project).pool.injectionKeys]),
  }
  const verdicts = new Map<string, boolean>()
  function takesStore(request: string | undefined, importer: string): boolean {
    const entry = request && graph.resolver.installedFile(request, importer)
    return !!entry && getOrInsert(verdicts, entry, () => usesStoreOfApp(entry))
  }
  const isMeant = (source: Source, start: number): boolean =>
    modulesNamedAt(source, { start, end: start }, tree.all)?.length !== 0
  const doubtsIn = (text: string): number[] =>
    [...text.matchAll(DOUBT_IN_TEXT)]
      .filter(([, key]) => !key || names.stateKeys.has(key))
      .map(({ index }) => index)

  function inSource(source: Source): number[] {
    const parsed = fromTree(
      graph.files.withText(source.file, source.text),
      (all) => all.script.path && all,
    )
    const code = parsed?.script.path.descendants() ?? []
    const markup = parsed ? markupOf(parsed) : source.text
    const sure = [
      ...code.filter(mentionsVuex).map(({ node }) => node.start),
      ...offsetsOf(markup, /\$store\b/g),
    ]
    // Most doubts in a file with a sure place are that place once more.
    if (sure.length) return sure
    const isDoubtful = (path: Path): boolean =>
      mayReachStore(source, path, names) ||
      takesStore(requestOf(path), source.file) ||
      (CONFIG_FILE.test(source.file) && /(^|\/)vuex($|\/)/.test(literalText(path.node) ?? ''))
    const doubts = [...code.filter(isDoubtful).map(({ node }) => node.start), ...doubtsIn(markup)]
    return doubts.filter((start) => isMeant(source, start))
  }

  function inOtherFile({ file, text }: Source): Location[] {
    if (/\.d\.[cm]?ts$/.test(file)) return []
    const isData = DATA_FILE.test(file)
    const sure = [
      ...offsetsOf(text, /\$store(?=\s*(\??\.\s*\w|[)}"',]))/g),
      ...(isData ? [] : offsetsOf(text, VUEX_IN_TEXT)),
    ]
    const offsets = sure.length || isData ? sure : doubtsIn(text)
    // The comments have been blanked out of `text`.
    const whole = offsets.length ? texts.sourceOf(file) : undefined
    return offsets.filter((start) => isMeant(whole!, start)).map((start) => whole!.locate(start))
  }

  const sources = graph
    .contentsOf(graph.root)
    .files.filter((path) => !graph.isTest(path) && !app.foreign.has(path))
    .map((path) => texts.sourceOf(path))
    .filter(
      ({ file, text }) =>
        MAY_MENTION.test(withoutComments(text)) ||
        possibleRequests(text).some(({ request }) => takesStore(request, file)),
    )
  const exportsOf = (each: Texts): string[] => {
    const program = each.programOf(shape.file)
    return program ? [...exportsIn(program).named.keys()] : []
  }
  const lostExports = exportsOf(texts.original).filter((name) => !exportsOf(texts).includes(name))
  return [
    ...sources.flatMap((source) => inSource(source).map((offset) => source.locate(offset))),
    ...otherFilesOf(graph).code.flatMap(inOtherFile),
    ...lostExports.flatMap((name) => otherFilesOf(graph).importsOf(shape.file, name)),
  ]
}

const offsetsOf = (text: string, pattern: RegExp): number[] =>
  Array.from(text.matchAll(pattern), ({ index }) => index)

/** A package's components and mixins can take the store from Vue, without being handed it. */
function usesStoreOfApp(entry: string): boolean {
  const { peerDependencies } = manifestIn(packageRootOf(entry) ?? entry)
  return (
    !!peerDependencies?.vuex ||
    /\$store\??\.(state|getters|commit|dispatch)\b/.test(readIfThere(entry) ?? '')
  )
}

/** A component's text with all blanked out but its template and styles, and those without HTML's comments. */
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

/** Whether `path` may take the store from Vue, or its state from any value. Other code may look the same. */
function mayReachStore(
  source: Source,
  path: Path,
  { stateKeys, injectionKeys }: StoreNames,
): boolean {
  const owner = ownerOfMember(path)
  if (owner && keyName(path.node) === 'store') return HOLDS_STORE.test(source.slice(owner.node))
  // The bridge gave the Vuex store a `$pinia`.
  if (owner && keyName(path.node) === '$pinia')
    return !/^this$|vm$|globalProperties$|\$(root|parent|nuxt)$/i.test(source.slice(owner.node))
  if (owner && stateKeys.has(keyName(path.node)))
    return keyName(owner.node) === 'state' && !ownerOfMember(owner)?.is('ThisExpression')
  const word = path.is('Identifier')
    ? (originOf(path)?.steps.at(-1) ?? path.node.name)
    : literalText(path.node)
  return injectionKeys.has(word) && !!path.findParent(isInjection)
}

/** What a member expression or a pattern's property takes its key from. */
function ownerOfMember(path: Path): Path | undefined {
  if (isMember(path)) return unwrap(path.get('object'))
  if (path.parent.type !== 'ObjectPattern') return undefined
  const holder = path.parentPath!.parentPath!
  return holder.is('VariableDeclarator') && holder.node.init ? unwrap(holder.get('init')) : holder
}

/** The option, a call of the function, or a class's member with the decorator. */
function isInjection({ node }: Path): boolean {
  const calls =
    node.type === 'ClassProperty' ? (node.decorators ?? []).map((each) => each.expression) : [node]
  return (
    keyName(node) === 'inject' ||
    calls.some((each) => 'callee' in each && /^inject/i.test(calleeName(each) ?? ''))
  )
}
