// Where the Vuex store is made and installed, and whether the app has a Pinia already.
import type * as t from '../syntax/ast'
import { variableHolding } from '../check/follow/callers'
import { isFile } from '../files'
import { installedVersion } from '../files/packages'
import { calleeName, keyName, unwrap } from '../syntax/babel'
import { isMember } from '../syntax/values'
import type { Path } from '../syntax/path'
import { scopeOf } from '../syntax/scope'
import type { App, AppFile, Placed } from './app'
import { exportNamesOf, valueAt } from './values'

export class Root {
  readonly isMadeByFramework: boolean
  /** The call that makes the store. */
  readonly creation: Placed | undefined
  /** `store` in `app.use(store)`, or the property in `new Vue({ store })`. */
  readonly installs: Placed[] = []
  /** The app's own calls of `createPinia`. */
  readonly ownPinias: Placed[] = []
  /** The file that exports one of those as `pinia`. */
  readonly piniaFile: string | undefined

  constructor(private readonly app: App) {
    const { shape } = app
    this.isMadeByFramework = !isFile(shape.file)
    const file = this.isMadeByFramework ? undefined : app.fileAt(shape.file)
    this.creation = file && findCreation(file)
    for (const { file: path, text } of app.graph.sources) {
      const mayHaveOne =
        /\bcreatePinia\(/.test(text) || (/store/i.test(text) && /\.use\(|\bnew\s+\w+\(/.test(text))
      const other = mayHaveOne && !app.isTest(path) ? app.fileAt(path) : undefined
      other?.parsed.script.path.walk((each) => this.note({ file: other, path: each }))
    }
    this.piniaFile = this.ownPinias.find(({ path }) => exportNamesAt(path).includes('pinia'))?.file
      .path
  }

  /** Whether the process has one store, and not one for each request or app. */
  get isSingleton(): boolean {
    return !!this.creation && !this.creation.path.functionParent
  }

  get isVue2(): boolean {
    const { version, root } = this.app.project
    // With nothing installed, the way to make the store still tells.
    const isMadeWithNew = !!this.creation?.path.is('NewExpression')
    return (
      version < 3 || this.isMadeByFramework || (isMadeWithNew && !installedVersion('vue', root))
    )
  }

  /** The name under which the store's file exports it. */
  get exportName(): string | undefined {
    return this.isSingleton ? exportNamesAt(this.creation!.path)[0] : undefined
  }

  /** The names of a function at the top of the store's file that does nothing but return a new store. */
  get factory(): { own?: string; exported: string[] } | undefined {
    const call = this.creation?.path
    const fn = call?.functionParent
    if (!fn || fn.functionParent) return undefined
    const { body } = fn.node
    const isAll =
      body.type === 'BlockStatement'
        ? body.body.length === 1 && call!.parent === body.body[0]
        : body === call!.node
    const variable = variableHolding(fn)
    const isDefault = fn.parent.type === 'ExportDefaultDeclaration'
    if (!isAll || (!variable && !isDefault)) return undefined
    return { own: variable?.name, exported: variable ? exportNamesOf(variable) : ['default'] }
  }

  /** Its options, if they are written out. */
  get options(): Placed<t.ObjectExpression> | undefined {
    const [argument] = this.creation?.path.list('arguments') ?? []
    const value = argument && valueAt(this.app, { file: this.creation!.file, path: argument })
    return value?.path.is('ObjectExpression') ? { file: value.file, path: value.path } : undefined
  }

  get writesExtensions(): boolean {
    const count = (pattern: RegExp): number => this.app.graph.search(pattern).length
    return count(/from ['"]\.[^'"]*\.js['"]/) > count(/from ['"]\.+(\/[\w-]+|\/\.\.)*['"]/)
  }

  private note(placed: Placed): void {
    const { file, path } = placed
    if (path.is('CallExpression') && calleeName(path.node) === 'createPinia')
      this.ownPinias.push(placed)
    const isStore = (value: Path): boolean => {
      const reference = file.references.of(value)
      return reference?.is === 'store'
        ? !Array.isArray(reference.namespace)
        : !this.isSingleton && /store\w*(\(\))?$/i.test(file.source.slice(value.node))
    }
    const call = path.listKey === 'arguments' && path.key === 0 ? path.parentPath! : undefined
    if (
      call?.is('CallExpression') &&
      calleeName(call.node) === 'use' &&
      isMember(call.get('callee')) &&
      isStore(path)
    )
      this.installs.push(placed)
    const isOption =
      path.is('ObjectProperty') &&
      keyName(path.node) === 'store' &&
      path.parent.type === 'ObjectExpression'
    const owner = isOption ? path.parentPath!.parent : undefined
    if (
      owner?.type === 'NewExpression' &&
      /^(Vue|View|App)\w*$/.test(calleeName(owner) ?? '') &&
      !/Router/.test(calleeName(owner)!) &&
      isStore(path.get('value'))
    )
      this.installs.push(placed)
  }
}

function findCreation(file: AppFile): Placed | undefined {
  const found: Placed[] = []
  file.parsed.script.path.walk((path) => {
    const isMaker =
      'callee' in path.node &&
      /^(createStore|Store)$/.test(calleeName(path.node as t.CallExpression) ?? '')
    if (isMaker && file.references.of(path)?.is === 'store') found.push({ file, path })
  })
  return found.length === 1 ? found[0] : undefined
}

/** The names under which the value at `path` is exported. */
function exportNamesAt(path: Path): string[] {
  let holder = path.parentPath!
  while (unwrap(holder).node !== holder.node) holder = holder.parentPath!
  if (holder.is('ExportDefaultDeclaration')) return ['default']
  const name =
    holder.is('VariableDeclarator') && holder.node.id.type === 'Identifier' && holder.node.id.name
  return name ? exportNamesOf(scopeOf(holder).find(name)!) : []
}
