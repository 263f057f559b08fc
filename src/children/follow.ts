// From a tag's variable or registration, through imports and barrels, to the child's options.
import type * as t from '@babel/types'
import type { ComponentReference } from '../compiler/context'
import { calleeName, exportedName, keyName, literalText } from '../syntax/babel'
import { importOf } from '../syntax/imports'
import { variableOf, constantOf, isMember, returnsOf } from '../syntax/constants'
import { findAttribute } from '../syntax/file'
import { pascalize, spellingsOf } from '../syntax/vue'
import type { Module } from './modules'
import { Properties } from './properties'
import type { Path } from '../syntax/path'
import { scopeOf } from '../syntax/scope'

/** Where a component is written. A template alone has no options. */
export interface Definition {
  /** The file with the options first, then a component that names it as its `src`. */
  modules: Module[]
  options: Properties
  isAsync?: boolean
}

export class Follower {
  /** Ends a circle of constants or of barrels. */
  private readonly seen = new Set<t.Node | string>()

  constructor(private readonly load: (request: string, importer: Module) => Module | undefined) {}

  /** What `start`, or the members of it, is. */
  value(module: Module, start: Path, members: string[] = []): Definition | undefined {
    if (this.seen.has(start.node)) return undefined
    this.seen.add(start.node)
    const path = constantOf(start)
    if (isMember(path)) {
      const key = keyName(path.node)
      return key === undefined
        ? undefined
        : this.value(module, path.get('object'), [key, ...members])
    }
    const variable = variableOf(path)
    if (variable) return this.declared(module, variable.declaration, members)

    const options = Properties.of(path)
    if (members.length) {
      const member = options?.get(members[0])
      return member && this.value(module, member, members.slice(1))
    }
    const request = lazyRequest(path)
    if (request === undefined) return options && { modules: [module], options }
    const loaded = this.imported(module, request, ['default'])
    return loaded && { ...loaded, isAsync: true }
  }

  /** What a declaration of a variable gives it. */
  declared(module: Module, declaration: Path, members: string[]): Definition | undefined {
    const origin = importOf(declaration)
    if (origin) return this.imported(module, origin.request, [...origin.steps, ...members])
    if (!declaration.is('VariableDeclarator') || !declaration.node.init) return undefined
    if (!variableOf(declaration.get('id'))?.isConstant) return undefined
    return this.value(module, declaration.get('init'), members)
  }

  exported(module: Module, [name, ...members]: string[]): Definition | undefined {
    const { blocks } = module.file
    const src = blocks?.script && findAttribute(blocks.script, 'src')?.value?.content
    if (src) {
      const found = this.imported(module, src, [name, ...members])
      return found && { ...found, modules: [...found.modules, module] }
    }
    if (blocks?.template && !blocks.script && !blocks.scriptSetup && name === 'default') {
      return members.length ? undefined : { modules: [module], options: new Properties([]) }
    }

    const stars: string[] = []
    for (const statement of module.script.path.list('body')) {
      const { node } = statement
      if (node.type === 'ExportAllDeclaration' && node.exportKind !== 'type')
        stars.push(node.source.value)
      if (statement.is('ExportDefaultDeclaration') && name === 'default') {
        return this.value(module, statement.get('declaration'), members)
      }
      if (node.type !== 'ExportNamedDeclaration') continue
      const specifier = node.specifiers.find((entry) => exportedName(entry) === name)
      const local = specifier?.type === 'ExportSpecifier' ? [specifier.local.name] : []
      if (specifier && node.source)
        return this.imported(module, node.source.value, [...local, ...members])
      const declaration = scopeOf(statement).find(local[0] ?? name)?.declaration
      if (declaration && (specifier || declaration.isInside(statement))) {
        return this.declared(module, declaration, members)
      }
    }
    // Two of them can't give one name, so the first that has it is right.
    for (const request of name === 'default' ? [] : stars) {
      const found = this.imported(module, request, [name, ...members])
      if (found) return found
    }
    return undefined
  }

  private imported(importer: Module, request: string, names: string[]): Definition | undefined {
    const id = [importer.file.source.file, request, names[0]].join()
    if (!names.length || this.seen.has(id)) return undefined
    this.seen.add(id)
    const module = this.load(request, importer)
    return module && this.exported(module, names)
  }
}

/** The request of `() => import('…')`, also inside `defineAsyncComponent`. */
function lazyRequest(path: Path): string | undefined {
  if (path.is('CallExpression') && calleeName(path.node) === 'defineAsyncComponent') {
    const [argument] = path.list('arguments')
    const loader = argument && (Properties.of(argument)?.get('loader') ?? argument)
    return loader && lazyRequest(constantOf(loader))
  }
  const [result, other] = path.isFunction() ? returnsOf(path) : []
  if (other || !result?.is('CallExpression') || result.node.callee.type !== 'Import')
    return undefined
  return literalText((result.node as t.CallExpression).arguments[0])
}

/** What a reference in `parent` stands for. */
export function findDefinition(
  parent: Module,
  reference: ComponentReference,
  createFollower: () => Follower,
): Definition | undefined {
  if (reference !== 'self' && 'variable' in reference) {
    const [name, ...members] = reference.variable
    const declaration = parent.script.setupScope?.find(name)?.declaration
    return declaration && createFollower().declared(parent, declaration, members)
  }

  const own = createFollower().exported(parent, ['default'])
  if (reference === 'self' || !own) return own
  // To Vue, a component's own name comes before what it registers.
  const name = own.options.get('name')
  const ownName = name && literalText(constantOf(name).node)
  if (ownName && pascalize(ownName) === pascalize(reference.registered)) return undefined

  const option = own.options.get('components')
  const components = option && Properties.of(option)
  const key = spellingsOf(reference.registered).find((each) => components?.names.includes(each))
  const value = key === undefined ? undefined : components!.get(key)
  return value && createFollower().value(own.modules[0], value)
}
