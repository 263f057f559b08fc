// Handles startup timing once the bridge is gone. Vuex creates all state at once, while Pinia
// creates each store at its first use.
import type { Location } from '../../../diagnostics/diagnostic'
import type { Source } from '../../../diagnostics/source'
import { BRIDGE_FILE } from '../../../project/files'
import type { ModuleGraph } from '../../../project/files/graph'
import type * as t from '../../../syntax/ast'
import { scopeOf } from '../../../syntax/scope'
import { propertyOf, returnsOf, propertyValueOf, variableOf } from '../../../syntax/values'
import { roleOf } from '../../../syntax/variables'
import { pascalize } from '../../../syntax/vue'
import { isDeterministic, visitRunning } from '../../changes/effects'
import { reindent } from '../../changes/style'
import type { Texts } from '../../changes/texts'
import { isInstall } from '../analyze/installs'
import type { PlannedStore } from '../analyze/modules'
import type { MigrationPlan } from '../plan/types'
import { statementOf } from '../rewrite/stores'

/**
 * If a store's initial state depends on when it is created, as one from `localStorage` does, this
 * moves the `state` function to a named declaration and returns its name. The caller can then run
 * it at startup.
 */
export function extractTimeDependentState(
  texts: Texts,
  { file, exportName, word }: PlannedStore,
  isExported: boolean,
): string | undefined {
  const draft = texts.draftOf(file)
  const call = scopeOf(draft.parsed.script.path).find(exportName)?.declaration.get('init')
  const options = call?.is('CallExpression') ? call.list('arguments').at(-1) : undefined
  const property = options?.is('ObjectExpression') && propertyOf(options, 'state')
  if (!property) return undefined
  const fn = texts.values.at(file, propertyValueOf(property))
  if (fn.path.isFunction()) {
    // `state: () => constant` returns an object that already exists, so timing doesn't matter.
    const { body } = fn.path.node
    const isConstant = body.type === 'Identifier' && variableOf(returnsOf(fn.path)[0])?.isConstant
    if (isConstant || isDeterministic(texts, fn.file, fn.path)) return undefined
  }

  const name = draft.name(`initial${pascalize(word)}State`)
  const { key, value, end } = property.node as t.ObjectProperty
  const code = value
    ? `const ${name} = ${draft.source.slice(value)}`
    : `function ${name}${draft.source.slice({ start: key.end, end })}`
  const declaration = reindent(code, draft.source.indentAt(key.start), '')
  draft.insertBefore(statementOf(property), `${isExported ? 'export ' : ''}${declaration}`, '\n')
  draft.replace(property.node, `state: ${name}`)
  texts.apply(draft)
  return name
}

/**
 * Returns the id and the first use of each store that is used at load time, before Pinia is
 * installed.
 */
export function earlyUsesIn(
  { analysis: { loadOrder }, onPinia }: MigrationPlan,
  texts: Texts,
): [string, Location][] {
  const ids = new Map([...onPinia].map(({ store }) => [store!.exportName, store!.id]))
  const found = new Map<string, Location>()
  const mayUse = (path: string): boolean => /use\w+Store\b/.test(texts.textOf(path))
  for (const { positions } of loadOrder.runs) {
    let isInstalled = false
    for (const start of positions.keys()) {
      const program = [start, ...loadOrder.edgesOf(start)].some(mayUse) && texts.programOf(start)
      if (!program) continue
      visitRunning(texts, start, program, (path, file) => {
        if (isInstalled || !path.is('Identifier') || !roleOf(path)) return
        const { name, start: offset } = path.node
        isInstalled = name === INIT_STORES || (/pinia/i.test(name) && isInstall(path))
        const id = path.key === 'callee' && ids.get(name)
        if (id && !found.has(id)) found.set(id, texts.sourceOf(file).locate(offset))
      })
    }
  }
  return [...found]
}

/** Returns the places where the app hydrates Pinia by assigning `pinia.state.value`. */
export const hydrationsIn = (graph: ModuleGraph): { source: Source; start: number }[] =>
  graph.sources
    .filter(({ file }) => !graph.isTest(file) && !BRIDGE_FILE.test(file))
    .flatMap((source) =>
      Array.from(source.text.matchAll(/\.state\.value\s*=[^=]/g), ({ index }) => ({
        source,
        start: index,
      })),
    )

/** The name of the generated function that creates all stores once Pinia is installed. */
export const INIT_STORES = 'initStores'
