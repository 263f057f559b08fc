// How a finished app starts: when its first states are made, and when its stores are.
import type { Location } from '../../../diagnostics/diagnostic'
import type { Source } from '../../../diagnostics/source'
import { BRIDGE_FILE } from '../../../project/files'
import type { ModuleGraph } from '../../../project/files/graph'
import type * as t from '../../../syntax/ast'
import { scopeOf } from '../../../syntax/scope'
import { propertyOf, returnsOf, propertyValueOf, variableOf } from '../../../syntax/values'
import { roleOf } from '../../../syntax/variables'
import { pascalize } from '../../../syntax/vue'
import { isInstall } from '../analyze/installs'
import type { PlannedStore } from '../analyze/modules'
import { isSteady, visitRunning } from '../../changes/effects'
import type { MigrationPlan } from '../plan/types'
import { statementOf } from '../rewrite/stores'
import { reindent } from '../../changes/style'
import type { Texts } from '../../changes/texts'

/** If a store's first state depends on when it is made, gives its function a name, and returns that. */
export function nameUnsteadyState(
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
    // A state that stays one object is there already.
    const { body } = fn.path.node
    const isConstant = body.type === 'Identifier' && variableOf(returnsOf(fn.path)[0])?.isConstant
    if (isConstant || isSteady(texts, fn.file, fn.path)) return undefined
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

/** For each store that code uses while the files load and before Pinia is installed, its id and the first such place. */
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

/** The places where the app assigns a Pinia's whole state. */
export const hydrationsIn = (graph: ModuleGraph): { source: Source; start: number }[] =>
  graph.sources
    .filter(({ file }) => !graph.isTest(file) && !BRIDGE_FILE.test(file))
    .flatMap((source) =>
      Array.from(source.text.matchAll(/\.state\.value\s*=[^=]/g), ({ index }) => ({
        source,
        start: index,
      })),
    )

/** The name of the function that makes all stores once Pinia is installed. */
export const INIT_STORES = 'initStores'
