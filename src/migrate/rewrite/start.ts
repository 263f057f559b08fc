// Vuex loaded all modules and made their state at the start. A Pinia store waits for its first use.
import type * as t from '../../syntax/ast'
import { Source } from '../../diagnostics/source'
import type { Span } from '../../diagnostics/source'
import { parseFile } from '../../syntax/file'
import type { ParsedFile } from '../../syntax/file'
import { isImport } from '../../syntax/script'
import type { AppFile } from '../app'
import { dependsOnTime, hasEffect } from '../effects'
import type { Plan } from '../plan'
import { commentAbove } from '../style'
import { piniaIn, useOf } from './reach'
import { statementOf } from './stores'

const entriesOf = ({ model: { root } }: Plan): AppFile[] =>
  root.isMadeByFramework
    ? []
    : [...new Set(root.installs.map(({ file }) => file))].filter(({ parsed }) => !parsed.blocks)

/** In the entry's own code, because there no circle of imports is still open. */
export function startStores(plan: Plan): void {
  const { app, root, definitions } = plan.model
  // On Vue 2, each new store calls the watchers of every other store's `$state`.
  const needsAll = root.isVue2 && plan.sharesWholeState
  const early = [...plan.moving].filter((module) => {
    const { state } = definitions.get(module)!.parts
    return root.isSingleton && !module.isEmpty && (needsAll || (state && dependsOnTime(app, state)))
  })
  for (const file of early.length ? entriesOf(plan) : []) {
    const draft = plan.draftOf(file)
    const lines = early.map(
      (module) => `${useOf(plan, file, module)}(${piniaIn(plan, file)})${draft.style.end}\n`,
    )
    // Where the entry declares a store or Pinia itself, that comes first.
    const declares =
      file.path === plan.piniaFile || early.some((each) => definitions.get(each)!.file === file)
    const { body } = file.parsed.script.path.node
    const next = declares
      ? statementOf(root.installs.find((each) => each.file === file)!.path).node
      : body.find((each) => !isImport(each))!
    const { text } = file.source
    const above = commentAbove(text, next.start)
    draft.insert(
      above.start < above.end ? above.start : next.start,
      `// Make the first state now, and not at a store's first use.\n${lines.join('')}\n`,
    )
  }
}

/** Adds imports of the files that do something as they load, and no longer would in time. Returns the importers. */
export function keepLoaded(plan: Plan, texts: Map<string, string>): AppFile[] {
  const { app, root } = plan.model
  const entries = entriesOf(plan)
  const isStoreActive = root.isSingleton && isActive(plan, app.shape.file, texts)
  const early = isStoreActive
    ? app.users.filter((file) => !file.isTest && usesStoreAtOnce(file))
    : []

  return [...new Set([...entries, ...early])].filter((file) => {
    const old = importOfStore(plan, file.parsed)
    const isDropped = isStoreActive && old && !importOfStore(plan, parse(plan, file.path, texts))
    const own = isDropped ? [app.shape.file] : []
    const paths = entries.includes(file)
      ? [...lostFiles(plan, [file.path, ...own], texts), ...own]
      : own
    const draft = plan.draftOf(file)
    for (const request of paths.map((path) => plan.requestFor(file, path))) {
      const line = `import ${draft.style.quote(request)}${draft.style.end}`
      if (old) draft.insert(old.start, `${line}\n${file.source.indentAt(old.start)}`)
      else draft.imports.addRequest(request)
    }
    return paths.length > 0
  })
}

/** The active files that loaded with the store and don't with `starts`, but for those that one of them loads. */
function lostFiles(plan: Plan, starts: string[], texts: Map<string, string>): string[] {
  const { app } = plan.model
  const loaded = new Set(app.graph.reachedFrom(starts, { texts }))
  return [...app.graph.reachedFrom([app.shape.file, ...plan.moduleFiles])].filter((path) => {
    if (loaded.has(path) || !isActive(plan, path, texts)) return false
    for (const each of app.graph.reachedFrom([path], { texts })) loaded.add(each)
    return true
  })
}

const parse = ({ model }: Plan, path: string, texts: Map<string, string>): ParsedFile =>
  texts.has(path) ? parseFile(new Source(path, texts.get(path)!)) : model.app.fileAt(path)!.parsed

const isActive = (plan: Plan, path: string, texts: Map<string, string>): boolean =>
  !path.endsWith('.vue') &&
  !!plan.model.app.fileAt(path) &&
  hasEffect(parse(plan, path, texts).script.path)

const importOfStore = (
  { model: { app } }: Plan,
  { script, source }: ParsedFile,
): Span | undefined =>
  script.path.node.body
    .filter(isImport)
    .find((each) => app.graph.resolver.file(each.source.value, source.file) === app.shape.file)

const usesStoreAtOnce = ({ entries, parsed: { script } }: AppFile): boolean =>
  entries.some(
    ({ use: { form, path } }) =>
      form !== 'helper' &&
      path &&
      !path.functionParent &&
      !!script.module?.body.includes(statementOf(path).node as t.Statement),
  )
