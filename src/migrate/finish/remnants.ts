// The second reading. It follows no value, and looks for each way in which code can get at Vuex.
import { getOrInsert } from '../../collections'
import type { Location } from '../../diagnostics/diagnostic'
import type { Source, Span } from '../../diagnostics/source'
import { BRIDGE_FILE, glob, manifestIn, packageRootOf, readIfThere } from '../../files'
import { fromTree } from '../../files/graph'
import { calleeName, keyName, literalText, unwrap } from '../../syntax/babel'
import { originOf, requestOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { possibleRequests } from '../../syntax/requests'
import { spanOf } from '../../syntax/template'
import { withoutComments } from '../../syntax/text'
import { isMember, variableOf } from '../../syntax/values'
import { modulesNamedAt } from '../analyze/reaches-comments'
import type { Plan } from '../decide'
import type { Texts } from '../texts'

const NEEDS_VUEX = /^(s-)?vuex($|[/-])|-vuex$|^unplugin-vuex-asr\/store/
const MAY_MENTION = /store|vuex|state|inject|\bmap(Getters|Mutations|Actions)\b/i

/** What Vue and the frameworks keep the store in, under the name `store`. */
const HOLDS_STORE = /(options|provides|context|ctx)$/i

/** What the files call the store without naming Vuex. */
interface Names {
  stateKeys: Set<string | undefined>
  injectionKeys: Set<string | undefined>
}

/** The places in `texts` that may still need Vuex. */
export function remnantsIn({ analysis: { app, tree } }: Plan, texts: Texts): Location[] {
  const { graph, shape, project } = app
  const names = {
    stateKeys: new Set(shape.state.keys()),
    injectionKeys: new Set(['store', ...project.uses.pool.injectionKeys]),
  }
  const verdicts = new Map<string, boolean>()
  function takesStore(request: string | undefined, importer: string): boolean {
    const entry = request && graph.resolver.installedFile(request, importer)
    return !!entry && getOrInsert(verdicts, entry, () => usesStoreOfApp(entry))
  }
  const ignore = ['**/node_modules', '**/dist', '**/coverage']
  const markup = glob(['**/*.{html,pug}'], { cwd: graph.root, absolute: true, ignore })
  return [...graph.contentsOf(graph.root).files, ...markup]
    .filter((path) => !graph.isTest(path) && !app.foreign.has(path))
    .map((path) => texts.sourceOf(path))
    .filter(
      ({ file, text }) =>
        MAY_MENTION.test(withoutComments(text)) ||
        possibleRequests(text).some(({ request }) => takesStore(request, file)),
    )
    .flatMap((source) => {
      const file = graph.files.withText(source.file, source.text)
      const parsed = markup.includes(source.file)
        ? undefined
        : fromTree(file, (all) => all.script.path && all)
      const code = parsed?.script.path.descendants() ?? []
      const { template, styles = [] } = parsed?.blocks ?? {}
      const blocks = [template ?? [], styles].flat().map(({ loc }) => spanOf(loc))
      const inText = (pattern: RegExp): RegExpExecArray[] =>
        (parsed ? blocks : [{ start: 0, end: source.text.length }]).flatMap((span) =>
          matchesIn(source, span, pattern),
        )

      const sure = [
        ...code.filter(mentionsVuex).map(({ node }) => node.start),
        ...inText(/\$store\b/g).map(({ index }) => index),
      ]
      // Most doubts in a file with a sure place are that place once more.
      if (sure.length) return sure.map((offset) => source.locate(offset))

      const doubtful = [
        ...code
          .filter(
            (path) =>
              mayReachStore(source, path, names) || takesStore(requestOf(path), source.file),
          )
          .map(({ node }) => node.start),
        ...inText(/\$options\.store\b|\.state\??\.([\w$]+)/g)
          .filter(([, key]) => !key || names.stateKeys.has(key))
          .map(({ index }) => index),
      ].filter((start) => modulesNamedAt(source, { start, end: start }, tree.all)?.length !== 0)
      return doubtful.map((offset) => source.locate(offset))
    })
}

/** A package's components and mixins can take the store from Vue, without being handed it. */
function usesStoreOfApp(entry: string): boolean {
  const { peerDependencies } = manifestIn(packageRootOf(entry) ?? entry)
  return (
    !!peerDependencies?.vuex ||
    /\$store\??\.(state|getters|commit|dispatch)\b/.test(readIfThere(entry) ?? '')
  )
}

/** Outside HTML's comments, and with the offsets of the whole file. */
function matchesIn({ text }: Source, { start, end }: Span, pattern: RegExp): RegExpExecArray[] {
  const markup = text.slice(start, end).replace(/<!--[^]*?-->/g, ({ length }) => ' '.repeat(length))
  return [...(' '.repeat(start) + markup).matchAll(pattern)]
}

function mentionsVuex(path: Path): boolean {
  const request = requestOf(path)
  if (request !== undefined) return NEEDS_VUEX.test(request) || BRIDGE_FILE.test(request)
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
function mayReachStore(source: Source, path: Path, { stateKeys, injectionKeys }: Names): boolean {
  const owner = ownerOfMember(path)
  if (owner && keyName(path.node) === 'store') return HOLDS_STORE.test(source.slice(owner.node))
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
