// The last phase of a migration: takes the bridge out, if a second, plainer reading finds no use for it.
import type { Location } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'
import { BRIDGE_FILE, glob } from '../../files'
import { fromTree } from '../../files/graph'
import { calleeName, keyName, literalText } from '../../syntax/babel'
import { requestOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { withoutComments } from '../../syntax/text'
import { variableOf } from '../../syntax/values'
import { startOf } from '../analyze/app'
import type { Plan } from '../decide'
import { relocate } from '../relocate'
import type { Texts } from '../texts'
import { DeadCode } from './dead-code'
import { BridgeRemoval } from './remove-bridge'
import { ExportUses } from './unused'

const NEEDS_VUEX = /^(s-)?vuex($|[/-])|-vuex$|^unplugin-vuex-asr\/store/

/** The texts without Vuex, or else the places in `bridged` that still need it. */
export function withoutBridge(plan: Plan, bridged: Texts): Texts | Location[] {
  const { app, loadOrder } = plan.analysis
  const { graph } = app
  const texts = bridged.copy()
  const removal = new BridgeRemoval(plan, texts)
  removal.run()
  const own = new Set([app.shape.file, ...[...plan.onPinia].map(({ store }) => store!.file)])
  const isStale = (file: string, request: string): boolean =>
    request === 'vuex' || own.has(graph.resolver.file(request, file) ?? '')
  const importers = [...own].flatMap((path) => graph.importersOf(path, { withTests: true }))
  const candidates = [...texts.changed.keys(), ...importers, ...graph.search(/['"]vuex['"]/)]
  new DeadCode(texts, loadOrder, isStale).removeFrom(
    candidates.filter((path) => !app.foreign.has(path) && !app.testsWithOwnStore.has(path)),
  )

  const markup = glob(['**/*.{html,pug}'], {
    cwd: graph.root,
    absolute: true,
    ignore: ['**/node_modules', '**/dist', '**/coverage'],
  })
  const remnants = [...graph.sources.map(({ file }) => file), ...markup]
    .filter((path) => !graph.isTest(path) && !app.foreign.has(path))
    .flatMap((path) => {
      const source = texts.sourceOf(path)
      return mentionsOfVuex(texts, source, markup.includes(path)).map((offset) =>
        relocate(source.locate(offset), source.text, bridged.textOf(path)),
      )
    })
  const exports = new ExportUses(texts)
  const broken = removal.leftovers.length
    ? []
    : exports.importersOfLost(app.shape.file).map(startOf)
  const places = [...removal.leftovers, ...remnants, ...broken]
  return places.length ? places : texts
}

/** Each way in which code can get at Vuex, whatever it does with that. */
function mentionsOfVuex({ graph }: Texts, { file, text }: Source, isMarkup: boolean): number[] {
  if (
    !/\$store\b|vuex|useStore|['"]store['"]|\bmap(State|Getters|Mutations|Actions)\b/i.test(
      withoutComments(text),
    )
  )
    return []
  const inText = (start: number, end: number): number[] => {
    const code = text
      .slice(start, end)
      .replace(/<!--[^]*?-->/g, (comment) => ' '.repeat(comment.length))
    return Array.from(code.matchAll(/\$store\b/g), ({ index }) => start + index)
  }
  const found = isMarkup
    ? undefined
    : fromTree(graph.files.withText(file, text), ({ script, blocks }) => {
        const offsets = [blocks?.template, ...(blocks?.styles ?? [])].flatMap((block) =>
          block ? inText(block.loc.start.offset, block.loc.end.offset) : [],
        )
        const inScript = script.path.descendants().filter(mentionsVuex)
        return [...offsets, ...inScript.map(({ node }) => node.start)]
      })
  return found ?? inText(0, text.length)
}

function mentionsVuex(path: Path): boolean {
  const { node } = path
  const request = requestOf(path)
  if (request !== undefined) return NEEDS_VUEX.test(request) || BRIDGE_FILE.test(request)
  if (path.is('Identifier')) {
    const isGlobal =
      /^(useStore|Vuex|map(Getters|Mutations))$/.test(path.node.name) &&
      (path.key === 'callee' || path.key === 'object') &&
      !variableOf(path)
    return isGlobal || path.node.name === '$store'
  }
  if (path.is('CallExpression'))
    return (
      calleeName(path.node) === 'inject' &&
      path.node.arguments.some((each) => literalText(each) === 'store')
    )
  if (path.listKey === 'elements' && literalText(node) === 'store')
    return keyName(path.parentPath!.parent) === 'inject'
  return /\$store\b/.test(
    path.is('TemplateElement') ? path.node.value.raw : (literalText(node) ?? ''),
  )
}
