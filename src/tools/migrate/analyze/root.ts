// Where the Vuex store is made, and where the bridge is to go.
import { dirname, extname, join } from 'node:path'
import { checkerOf } from '../../check/checker'
import type * as t from '../../../syntax/ast'
import { BRIDGE_FILE, BUILD_CONFIG_FILES, isFile } from '../../../project/files'
import { hasVersion, installedVersion } from '../../../project/files/packages'
import { keyName } from '../../../syntax/babel'
import { originOf } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { MAY_REQUEST_FOLDER } from '../../../syntax/requests'
import { constantOf, propertyOf, propertyValueOf, variableOf } from '../../../syntax/values'
import { callsIn, locationOf, startOf } from './app'
import type { App, AppFile, Placed } from './app'
import type { Stay } from './definition'
import { findPinias, piniaIdsIn } from './pinias'
import type { OwnPinia, Pinias } from './pinias'
import { valueAt } from './values'

/** Whether `path` calls that function of the bridge's. */
export function callsBridge(path: Path | undefined, name: string): boolean {
  const origin = path?.is('CallExpression') ? originOf(path.get('callee')) : undefined
  return !!origin && BRIDGE_FILE.test(origin.request) && origin.steps[0] === name
}

const BEFORE_SATISFIES = {
  typescript: /^(\^[23]\.|~?([23]\.|4\.[0-8]\b))/,
  vite: /^[~^]?[23]\./,
  esbuild: /^[~^]?0\.(\d|1[0-5])\./,
  '@babel/core': /^~?7\.1?\d\./,
}

export class RootStore {
  /** Whether Nuxt makes the store from a folder. */
  readonly isFolder: boolean
  /** The call that makes the store. */
  readonly creation: Placed | undefined
  /** Whether the process has one store, and not one for each request or app. */
  readonly isSingleton: boolean
  /** Whether one app may have several of these stores, each under a key of its own. */
  readonly hasKeyedStores: boolean
  readonly isVue2: boolean
  /** Whether the project's compilers know TypeScript's `satisfies`. */
  readonly hasSatisfies: boolean
  readonly bridgeFile: string
  readonly pinia: Pinias['pinia']
  readonly ownPinias: OwnPinia[]
  /** Whether the app has Pinia stores that no migration has made. */
  readonly hasOwnPinia: boolean
  /** Nuxt's config, if Pinia is still to be added to it. */
  readonly config: Placed<t.ObjectExpression> | undefined
  /** What keeps every module on Vuex. */
  readonly obstacle: Stay | undefined

  constructor(private readonly app: App) {
    const { shape, project } = app
    this.isFolder = !isFile(shape.file)
    const file = this.isFolder ? undefined : app.fileAt(shape.file)
    const [creation, other] = file ? storeCreationsIn(file) : []
    this.creation = other ? undefined : creation
    this.isSingleton = !!this.creation && !creation.path.functionParent
    // With nothing installed, the way to make the store still tells.
    const isMadeWithNew =
      !!creation?.path.is('NewExpression') && !installedVersion('vue', project.root)
    this.isVue2 = project.version < 3 || this.isFolder || isMadeWithNew
    this.hasSatisfies = !Object.entries(BEFORE_SATISFIES).some(([name, versions]) =>
      hasVersion(name, project.root, versions),
    )
    this.bridgeFile = this.findBridge(file)
    const { pinia, ownPinias, unshared } = findPinias(app, this.isSingleton ? creation : undefined)
    this.pinia = pinia
    this.ownPinias = this.hasBridge ? [] : ownPinias

    const movedIds = shape.modules.map(({ movedTo }) => movedTo?.id)
    this.hasOwnPinia =
      piniaIdsIn(app).some((id) => !movedIds.includes(id)) ||
      (!this.hasBridge && (!!pinia.id || ownPinias.length > 0 || pinia.file !== shape.file))
    this.hasKeyedStores = !this.isSingleton && checkerOf(project).pool.injectionKeys.length > 0

    const nuxtConfig = findNuxtConfig(app)
    const configFile = this.isFolder ? nuxtConfig : undefined
    const needsConfig = configFile && !configFile.source.text.includes('modules/pinia')
    this.config = needsConfig ? writtenConfigIn(configFile) : undefined
    const isNewerNuxt =
      nuxtConfig?.source.text.includes('defineNuxtConfig') &&
      !hasVersion('nuxt', project.root, /^[~^]?2\b/)
    if (isNewerNuxt && !this.hasBridge)
      this.obstacle = { cause: 'nuxt', location: startOf(nuxtConfig!.path) }
    else if (!this.creation && !this.isFolder)
      this.obstacle = { cause: 'noCreation', location: startOf(shape.file) }
    else if (unshared) this.obstacle = { cause: 'ownPinia', location: locationOf(unshared) }
    else if (configFile?.source.text.includes('@pinia/nuxt'))
      this.obstacle = { cause: 'ownPinia', location: startOf(configFile.path) }
    else if (this.isFolder && isFile(join(shape.file, 'state.js')))
      this.obstacle = { cause: 'severalFiles', location: startOf(join(shape.file, 'state.js')) }
    else if (needsConfig && !this.config)
      this.obstacle = { cause: 'nuxtConfig', location: startOf(configFile.path) }
  }

  get hasBridge(): boolean {
    return isFile(this.bridgeFile)
  }

  /** The argument for a store's function in a component. On Vue 2, the bridge takes `$pinia` from `$store`. */
  get piniaOfComponent(): string {
    if (this.isSingleton) return ''
    return this.isVue2 ? 'this.$pinia' : 'this.$store.$pinia'
  }

  /** Pinia's map helpers take the component's `$pinia`. */
  get canUseHelpers(): boolean {
    return this.isSingleton || this.isVue2
  }

  /** Its options, if they are written out. */
  get options(): Placed<t.ObjectExpression> | undefined {
    let value: Placed | undefined = this.creation
    do {
      const argument: Path | undefined =
        value?.path.list('arguments')[callsBridge(value.path, 'bridged') ? 1 : 0]
      value = argument && valueAt(this.app, { file: value!.file, path: argument })
    } while (callsBridge(value?.path, 'withPinia') || callsBridge(value?.path, 'bridged'))
    return value?.path.is('ObjectExpression') ? { file: value.file, path: value.path } : undefined
  }

  /** Beside the store, unless a glob there would take it for a module. */
  private findBridge(storeFile: AppFile | undefined): string {
    const { shape, graph } = this.app
    const own =
      storeFile &&
      graph.requestsOf(storeFile.known).find(({ request }) => BRIDGE_FILE.test(request))
    const folder = dirname(shape.file)
    const takesFolder =
      !!storeFile &&
      folder !== graph.root &&
      graph
        .search(MAY_REQUEST_FOLDER)
        .some((path) => graph.importedByPattern(path).includes(shape.file))
    // TypeScript refuses an import of a script that has no types.
    const files = [shape.file, ...shape.modules.map(({ location }) => location?.file ?? '')]
    const name = `vuex-bridge.${files.some((path) => extname(path).includes('ts')) ? 'ts' : 'js'}`
    return (
      (own && graph.resolver.file(own.request, shape.file)) ||
      join(takesFolder ? dirname(folder) : folder, name)
    )
  }
}

export const storeCreationsIn = (file: AppFile): Placed[] => callsIn(file, /./).filter(makesStore)

/** Also through a subclass that leaves the options to Vuex. */
function makesStore({ path }: Placed): boolean {
  const type = variableOf(path.get('callee'))?.declaration
  const isPlain =
    type?.is('ClassDeclaration') &&
    type.node.superClass &&
    !type.node.body.body.some((each) => keyName(each) === 'constructor')
  const origin = originOf(isPlain ? type.get('superClass') : path.get('callee'))
  return origin?.request === 'vuex' && /^(createStore|Store)$/.test(origin.steps.at(-1) ?? '')
}

const findNuxtConfig = (app: App): AppFile | undefined =>
  BUILD_CONFIG_FILES.map((name) => join(app.project.root, name))
    .filter((path) => path.includes('nuxt.config') && isFile(path))
    .map((path) => app.fileAt(path))[0]

function writtenConfigIn(file: AppFile): Placed<t.ObjectExpression> | undefined {
  const exported = file.parsed.script.path
    .descendants()
    .findLast(({ key, parent }) =>
      key === 'right'
        ? file.source.slice(parent).startsWith('module.exports')
        : parent.type === 'ExportDefaultDeclaration',
    )
  const config = exported && constantOf(exported)
  if (!config?.is('ObjectExpression')) return undefined
  const list = propertyOf(config, 'buildModules')
  return !list || propertyValueOf(list).is('ArrayExpression') ? { file, path: config } : undefined
}
