// Resolves a tag to the options of its component, through variables, `components`, global
// registrations, imports and barrel files.
import type { ComponentReference } from '../../compiler/context'
import { calleeName, literalText } from '../../syntax/babel'
import { findAttribute } from '../../syntax/file'
import { requestOf } from '../../syntax/imports'
import type { Import } from '../../syntax/imports'
import { defaultExportOf, Properties } from '../../syntax/options'
import type { Path } from '../../syntax/path'
import { constantOf, returnsOf, ValueFinder } from '../../syntax/values'
import type { Value } from '../../syntax/values'
import { pascalize, spellingsOf } from '../../syntax/vue'
import { withOptions } from './modules'
import type { ScriptModule } from './modules'

/** A component's options, and the files that it consists of. */
export interface ChildDefinition {
  /**
   * The file that has the options, followed by the `.vue` file if that loads it with
   * `<script src>`.
   */
  modules: ScriptModule[]
  options: Properties
}

/** The import that provides a globally registered component. */
export interface Registration extends Import {
  importer: string
}

/** The lookups through which `ChildFinder` reaches other files. */
export interface Sources {
  load(request: string, importer: string): ScriptModule | undefined
  /** Looks up a global component by its name in Pascal case. */
  registered?(tag: string): Registration | undefined
}

/** Resolves a component reference in `parent` to the component's definition. */
export function findDefinition(
  parent: ScriptModule,
  reference: ComponentReference,
  sources: Sources,
): ChildDefinition | undefined {
  const finder = new ChildFinder(sources)
  if (reference === 'self') return finder.defaultOf(parent)
  return 'variable' in reference
    ? finder.ofVariable(parent, reference.variable)
    : finder.ofTag(parent, reference.registered)
}

export class ChildFinder {
  private readonly values = new ValueFinder<ScriptModule[]>({
    load: (request, [importer]) =>
      this.enter(this.sources.load(request, importer.file.source.file)),
    memberOf: (object, key) => Properties.of(object)?.get(key),
  })

  constructor(private readonly sources: Sources) {}

  defaultOf(module: ScriptModule | undefined): ChildDefinition | undefined {
    return this.exportOf(module, 'default')
  }

  /**
   * Resolves a tag that names a variable of `<script setup>`, such as `<Field>` or `<Form.Field>`.
   */
  ofVariable(parent: ScriptModule, [name, ...members]: string[]): ChildDefinition | undefined {
    const id = parent.script.setupScope?.find(name)?.id
    let value = id && this.values.at([parent], id)
    for (const key of members) value &&= this.values.memberOf(value, key)
    return this.definitionAt(value)
  }

  /**
   * Resolves a tag by name, in Vue's order: the parent's own `name` (which gives undefined), its
   * `components` option, and then the global components.
   */
  ofTag(parent: ScriptModule, tag: string): ChildDefinition | undefined {
    const own = this.defaultOf(parent)
    const { setupRange, path } = parent.script
    if (!own) return setupRange && !defaultExportOf(path) ? this.ofGlobal(tag) : undefined

    const name = own.options.get('name')
    const ownName = name && literalText(constantOf(name).node)
    if (ownName && pascalize(ownName) === pascalize(tag)) return undefined

    const option = own.options.get('components')
    const components = option && Properties.of(option)
    const key = spellingsOf(tag).find((each) => components?.names.includes(each))
    const value = key === undefined ? undefined : components!.get(key)
    if (value) return this.definitionAt(this.values.at(own.modules.slice(0, 1), value))
    const mayRegisterMore =
      own.options.isOpen || own.options.bases.length || own.options.hidesMembersOf('components')
    return mayRegisterMore ? undefined : this.ofGlobal(tag)
  }

  ofRegistration({ request, importer, steps }: Registration): ChildDefinition | undefined {
    return this.exportOf(this.sources.load(request, importer), steps[0])
  }

  private ofGlobal(tag: string): ChildDefinition | undefined {
    const registration = this.sources.registered?.(pascalize(tag))
    return registration && this.ofRegistration(registration)
  }

  private exportOf(module: ScriptModule | undefined, name: string): ChildDefinition | undefined {
    const start = this.enter(module)
    return this.definitionAt(start && this.values.exportOf(...start, name))
  }

  /** Returns a module's files and the AST to search for its exports, following `<script src>`. */
  private enter(module: ScriptModule | undefined): [ScriptModule[], Path] | undefined {
    const script = module?.file.blocks?.script
    const src = script && findAttribute(script, 'src')?.value?.content
    const code = src
      ? this.sources.load(src, module.file.source.file)
      : module && withOptions(module)
    return code && [src ? [code, module] : [code], code.script.path]
  }

  private definitionAt(value: Value<ScriptModule[]> | undefined): ChildDefinition | undefined {
    const request = value && lazyRequest(value.path)
    const loaded = request
      ? this.values.imported(value.file, { request, steps: ['default'] })
      : value
    const options = loaded && Properties.of(loaded.path)
    return options && { modules: loaded.file, options }
  }
}

/** Returns the request in `() => import('…')`, which may be wrapped in `defineAsyncComponent`. */
export function lazyRequest(path: Path): string | undefined {
  if (path.is('CallExpression') && calleeName(path.node) === 'defineAsyncComponent') {
    const [argument] = path.list('arguments')
    const loader = argument && (Properties.of(argument)?.get('loader') ?? argument)
    return loader && lazyRequest(constantOf(loader))
  }
  const [result, other] = path.isFunction() ? returnsOf(path) : []
  const isImport = !other && result?.is('CallExpression') && result.node.callee.type === 'Import'
  return isImport ? requestOf(result) : undefined
}
