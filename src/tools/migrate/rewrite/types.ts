// Writes the TypeScript annotations that a store's parts need once Vuex's types are gone.
import type * as t from '../../../syntax/ast'
import { withTypeWrappers } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { pascalize } from '../../../syntax/vue'
import type { Placed } from '../analyze/app'
import { handlersOf } from '../analyze/definition'
import type { ModuleDefinition } from '../analyze/definition'
import { isRedundantGetter, piniaMemberOf } from '../analyze/handlers'
import type { ModuleHandler } from '../analyze/handlers'
import type { VuexModuleNode } from '../analyze/modules'
import type { FileRewrite } from './file'

/** Captures `State` in `MutationTree<State>`, `Module<State, Root>` and `createStore<State>`. */
const STATE_ARGUMENT =
  /\b(?:(?:Getter|Mutation|Action)Tree|Module|StoreOptions|createStore|Store)<\s*([\w$.]+)\s*[,>]/

export const typeNameOf = ({ store }: VuexModuleNode): string => `${pascalize(store!.word)}Store`

/** Returns the type annotation of the variable that the value at `path` initializes. */
export function annotationOf(path: Path): t.Node | undefined {
  const { key, parent } = withTypeWrappers(path)
  return key === 'init'
    ? (((parent as t.VariableDeclarator).id as t.Identifier).typeAnnotation ?? undefined)
    : undefined
}

/** Returns the name of the state's type, from the Vuex type of a table or of a module's options. */
export function stateTypeAt({ file, path }: Placed): string | undefined {
  const outer = withTypeWrappers(path)
  const before =
    outer.listKey === 'arguments'
      ? { start: outer.parent.start, end: path.node.start }
      : annotationOf(path)
  const written = [before, { start: path.node.end, end: outer.node.end }].map((span) =>
    span ? file.source.slice(span) : '',
  )
  return STATE_ARGUMENT.exec(written.join())?.[1]
}

/** Whether a table is written inside the module's options, where Pinia infers its types. */
const isInOptions = ({ path }: Placed, { options }: ModuleDefinition): boolean =>
  !!options && withTypeWrappers(path).parentPath!.parent === options.node

/** Whether the store needs a named type, for the `this` of handlers written outside its options. */
export const needsTypeName = (definition: ModuleDefinition): boolean =>
  definition.file.isTyped &&
  (Object.values(definition.tables).some((table) =>
    table?.literals.some((each) => !isInOptions(each, definition)),
  ) ||
    handlersOf(definition).some(
      (handler) =>
        handler.fn &&
        !isRedundantGetter(handler) &&
        !handler.fn.path.isInside(handler.entry.path) &&
        handler.fn.path.node !== handler.entry.path.node,
    ))

/** Replaces a table's Vuex type with `satisfies ThisType<CartStore>`, where that is needed. */
export function retypeTable(
  { draft, file, plan }: FileRewrite,
  literal: Placed,
  definition: ModuleDefinition,
): void {
  const { path } = literal
  const annotation = annotationOf(path)
  const { module } = definition
  if (!file.isTyped) return
  if (annotation) draft.replace(annotation, '')
  const type =
    isInOptions(literal, definition) || !definition.file.isTyped || !plan.analysis.root.hasSatisfies
      ? ''
      : ` satisfies ThisType<${draft.importedType(module.store!.file, typeNameOf(module))}>`
  const outer = withTypeWrappers(path).node
  if (outer.start < path.node.start) draft.replace({ start: outer.start, end: path.node.start }, '')
  // The edit includes the closing brace, so that it is copied along with the literal.
  if (type || outer.end > path.node.end)
    draft.replace({ start: path.node.end - 1, end: outer.end }, `}${type}`)
}

/**
 * Returns the `this: CartStore` parameter, if the handler needs one. `isInline` says that the
 * function is written in its table, which may already give `this` a type.
 */
export function thisParameterOf(
  { draft, file, plan }: FileRewrite,
  { module, entry }: ModuleHandler,
  isInline: boolean,
): string[] {
  const definition = plan.analysis.definitions.get(module)!
  const table = { file: entry.file, path: entry.path.parentPath! }
  const hasType = isInline && (plan.analysis.root.hasSatisfies || isInOptions(table, definition))
  if (!file.isTyped || hasType) return []
  const isNamed = definition.file.isTyped
  return [`this: ${isNamed ? draft.importedType(module.store!.file, typeNameOf(module)) : 'any'}`]
}

/**
 * Returns the code of a parameter that stays. In TypeScript it gets the type that Vuex's types
 * implied, and becomes optional if a caller omits it.
 */
export function parameterText(
  { draft, file, plan }: FileRewrite,
  handler: ModuleHandler,
  path: Path,
): string {
  const { module, kind, entry } = handler
  const text = draft.render(path.node)
  if (!file.isTyped || path.is('AssignmentPattern')) return text
  const { typeAnnotation, optional, name } = path.node as t.Identifier
  if (kind === 'getters') {
    const table = { file: entry.file, path: entry.path.parentPath! }
    const hasType = typeAnnotation || isInOptions(table, plan.analysis.definitions.get(module)!)
    return hasType ? text : `${text}: ${(entry.file === file && stateTypeAt(table)) || 'any'}`
  }
  const member = piniaMemberOf(handler)
  const isOmitted = plan.rewritten.some(
    (site) =>
      site.form === 'call' &&
      site.targets.some((each) => each.module === module && each.member === member) &&
      site.path.list('arguments').length < 2,
  )
  const typed = typeAnnotation ? text : `${text}: any`
  return isOmitted && name && !optional ? `${name}?${typed.slice(name.length)}` : typed
}

export function resultTypeOf(
  { draft, file }: FileRewrite,
  { fn, kind }: ModuleHandler,
  needsThis: boolean,
): string | undefined {
  if (kind === 'mutations') return undefined
  const { returnType } = fn!.path.node
  const type = returnType && draft.source.slice(returnType).replace(/^:\s*/, '')
  // Pinia can't infer the type of a getter that uses `this`. On Vuex, every getter was `any`.
  if (!type) return kind === 'getters' && file.isTyped && needsThis ? ': any' : undefined
  return kind === 'getters' || type.startsWith('Promise<') ? `: ${type}` : `: Promise<${type}>`
}
