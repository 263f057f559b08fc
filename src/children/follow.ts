// From a tag's variable or registration, through imports and barrels, to the child's options.
import type { ComponentReference } from '../compiler/context'
import { calleeName, literalText } from '../syntax/babel'
import { findAttribute } from '../syntax/file'
import { requestOf } from '../syntax/imports'
import { Properties } from '../syntax/options'
import type { Path } from '../syntax/path'
import { constantOf, returnsOf, ValueFinder } from '../syntax/values'
import type { Value } from '../syntax/values'
import { pascalize, spellingsOf } from '../syntax/vue'
import { withOptions } from './modules'
import type { Module } from './modules'

/** Where a component is written. */
export interface Definition {
  /** The file with the options first, then a component that names it as its `src`. */
  modules: Module[]
  options: Properties
  isAsync?: boolean
}

type Load = (request: string, importer: Module) => Module | undefined

/** What a reference in `parent` stands for. */
export function findDefinition(
  parent: Module,
  reference: ComponentReference,
  load: Load,
): Definition | undefined {
  const enter = (module: Module | undefined): [Module[], Path] | undefined => {
    const script = module?.file.blocks?.script
    const src = script && findAttribute(script, 'src')?.value?.content
    const code = src ? load(src, module) : module && withOptions(module)
    return code && [src ? [code, module] : [code], code.script.path]
  }
  const values = new ValueFinder<Module[]>({
    load: (request, [importer]) => enter(load(request, importer)),
    memberOf: (object, key) => Properties.of(object)?.get(key),
  })

  function definitionAt(
    value: Value<Module[]> | undefined,
    isAsync?: boolean,
  ): Definition | undefined {
    const request = value && !isAsync ? lazyRequest(value.path) : undefined
    if (request)
      return definitionAt(values.imported(value!.file, { request, steps: ['default'] }), true)
    const options = value && Properties.of(value.path)
    return options && { modules: value.file, options, isAsync }
  }

  if (reference !== 'self' && 'variable' in reference) {
    const [name, ...members] = reference.variable
    const id = parent.script.setupScope?.find(name)?.id
    let value = id && values.at([parent], id)
    for (const key of members) value &&= values.memberOf(value, key)
    return definitionAt(value)
  }

  const start = enter(parent)
  const own = definitionAt(start && values.exportOf(...start, 'default'))
  if (reference === 'self' || !own) return own
  // To Vue, a component's own name comes before what it registers.
  const name = own.options.get('name')
  const ownName = name && literalText(constantOf(name).node)
  if (ownName && pascalize(ownName) === pascalize(reference.registered)) return undefined

  const option = own.options.get('components')
  const components = option && Properties.of(option)
  const key = spellingsOf(reference.registered).find((each) => components?.names.includes(each))
  const value = key === undefined ? undefined : components!.get(key)
  return definitionAt(value && values.at(own.modules.slice(0, 1), value))
}

/** The request of `() => import('…')`, also inside `defineAsyncComponent`. */
function lazyRequest(path: Path): string | undefined {
  if (path.is('CallExpression') && calleeName(path.node) === 'defineAsyncComponent') {
    const [argument] = path.list('arguments')
    const loader = argument && (Properties.of(argument)?.get('loader') ?? argument)
    return loader && lazyRequest(constantOf(loader))
  }
  const [result, other] = path.isFunction() ? returnsOf(path) : []
  const isImport = !other && result?.is('CallExpression') && result.node.callee.type === 'Import'
  return isImport ? requestOf(result) : undefined
}
