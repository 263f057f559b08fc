// Describes how the app creates its Vuex store, and where the bridge file and the Pinia will be.
import { dirname, extname, join } from 'node:path'
import { BRIDGE_FILE, BUILD_CONFIG_FILES, isFile } from '../../../project/files'
import { hasVersion, installedVersion } from '../../../project/files/packages'
import type * as t from '../../../syntax/ast'
import { keyName } from '../../../syntax/babel'
import { isModuleExports } from '../../../syntax/exports'
import { originOf } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { MAY_REQUEST_FOLDER } from '../../../syntax/requests'
import { constantOf, propertyOf, propertyValueOf, variableOf } from '../../../syntax/values'
import { checkerOf } from '../../check/checker'
import { callsIn, locationOf, startOf } from './app'
import type { App, AppFile, Placed } from './app'
import type { StayReason } from './definition'
import { findPinias, piniaIdsIn } from './pinias'
import type { OwnPinia, Pinias } from './pinias'
import { valueAt } from './values'

/** Whether `path` is a call of the function that the bridge file exports as `name`. */
export function callsBridge(path: Path | undefined, name: string): boolean {
  const origin = path?.is('CallExpression') ? originOf(path.get('callee')) : undefined
  return !!origin && BRIDGE_FILE.test(origin.request) && origin.steps[0] === name
}

/** The versions of each tool that can't parse TypeScript's `satisfies` operator. */
const BEFORE_SATISFIES = {
  typescript: /^(\^[23]\.|~?([23]\.|4\.[0-8]\b))/,
  vite: /^[~^]?[23]\./,
  esbuild: /^[~^]?0\.(\d|1[0-5])\./,
  '@babel/core': /^~?7\.1?\d\./,
}

export class RootStore {
  /** Whether Nuxt builds the store from a folder. */
  readonly isFolder: boolean
  /** The call that creates the store, if there is exactly one. */
  readonly creation: Placed | undefined
  /** Whether the store is created once at the top level, and not by a factory function. */
  readonly isSingleton: boolean
  /** Whether one app may have several instances of the store, under different injection keys. */
  readonly hasKeyedStores: boolean
  readonly isVue2: boolean
  /** Whether all of the project's compilers support TypeScript's `satisfies`. */
  readonly hasSatisfies: boolean
  readonly bridgeFile: string
  readonly pinia: Pinias['pinia']
  readonly ownPinias: OwnPinia[]
  /** Whether the app has a Pinia or Pinia stores that don't come from a migration. */
  readonly hasOwnPinia: boolean
  /** Nuxt's config object, if Pinia still has to be added to it. */
  readonly config: Placed<t.ObjectExpression> | undefined
  /** The reason why no module at all can move, if there is one. */
  readonly obstacle: StayReason | undefined

  constructor(private readonly app: App) {
    const { shape, project } = app
    this.isFolder = !isFile(shape.file)
    const file = this.isFolder ? undefined : app.fileAt(shape.file)
    const [creation, other] = file ? storeCreationsIn(file) : []
    this.creation = other ? undefined : creation
    this.isSingleton = !!this.creation && !creation.path.functionParent
    // If Vue isn't installed, `new Vuex.Store` is taken as a sign of Vue 2.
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
    this.config = this.needsPiniaIn(nuxtConfig) ? writtenConfigIn(nuxtConfig!) : undefined
    this.obstacle = this.findObstacle(nuxtConfig, unshared)
  }

  get hasBridge(): boolean {
    return isFile(this.bridgeFile)
  }

  /**
   * The code that a component passes to `useCartStore(…)`, which is empty for a singleton. On Vue
   * 2, the bridge copies `$store.$pinia` to the component's `$pinia`.
   */
  get piniaOfComponent(): string {
    if (this.isSingleton) return ''
    return this.isVue2 ? 'this.$pinia' : 'this.$store.$pinia'
  }

  /** Whether Pinia's map helpers, which use the component's `$pinia`, get the right instance. */
  get canUseHelpers(): boolean {
    return this.isSingleton || this.isVue2
  }

  /** The store's options, if they are an object literal. Looks through the bridge's wrappers. */
  get options(): Placed<t.ObjectExpression> | undefined {
    let value: Placed | undefined = this.creation
    do {
      const argument: Path | undefined =
        value?.path.list('arguments')[callsBridge(value.path, 'bridged') ? 1 : 0]
      value = argument && valueAt(this.app, { file: value!.file, path: argument })
    } while (callsBridge(value?.path, 'withPinia') || callsBridge(value?.path, 'bridged'))
    return value?.path.is('ObjectExpression') ? { file: value.file, path: value.path } : undefined
  }

  /** Whether a Nuxt 2 config still lacks the build module that sets Pinia up. */
  private needsPiniaIn(nuxtConfig: AppFile | undefined): boolean {
    return this.isFolder && !!nuxtConfig && !nuxtConfig.source.text.includes('modules/pinia')
  }

  private findObstacle(nuxtConfig?: AppFile, unsharedPinia?: Placed): StayReason | undefined {
    const { shape, project } = this.app
    const inConfig = (cause: StayReason['cause']): StayReason => ({
      cause,
      location: startOf(nuxtConfig!.path),
    })
    const isNewerNuxt =
      nuxtConfig?.source.text.includes('defineNuxtConfig') &&
      !hasVersion('nuxt', project.root, /^[~^]?2\b/)
    if (isNewerNuxt && !this.hasBridge) return inConfig('nuxt')
    if (!this.creation && !this.isFolder)
      return { cause: 'noCreation', location: startOf(shape.file) }
    if (unsharedPinia) return { cause: 'ownPinia', location: locationOf(unsharedPinia) }
    if (!this.isFolder) return undefined

    if (nuxtConfig?.source.text.includes('@pinia/nuxt')) return inConfig('ownPinia')
    const stateFile = join(shape.file, 'state.js')
    if (isFile(stateFile)) return { cause: 'severalFiles', location: startOf(stateFile) }
    return this.needsPiniaIn(nuxtConfig) && !this.config ? inConfig('nuxtConfig') : undefined
  }

  /**
   * Returns the bridge file's path. A new one goes beside the store, or one folder up if a glob
   * would load it there as a module.
   */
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
    // The bridge is TypeScript if any store file is, as TypeScript refuses an untyped import.
    const files = [shape.file, ...shape.modules.map(({ location }) => location?.file ?? '')]
    const name = `vuex-bridge.${files.some((path) => extname(path).includes('ts')) ? 'ts' : 'js'}`
    return (
      (own && graph.resolver.file(own.request, shape.file)) ||
      join(takesFolder ? dirname(folder) : folder, name)
    )
  }
}

export const storeCreationsIn = (file: AppFile): Placed[] => callsIn(file, /./).filter(makesStore)

/** Whether a call creates a Vuex store, possibly through a subclass without a constructor. */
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

/**
 * Returns the object that Nuxt's config file exports, provided that an entry can be added to its
 * `buildModules`: that key must be absent, or be an array literal.
 */
function writtenConfigIn(file: AppFile): Placed<t.ObjectExpression> | undefined {
  const exported = file.parsed.script.path
    .descendants()
    .findLast(({ key, parent, parentPath }) =>
      key === 'right'
        ? isModuleExports(parentPath!.get('left'))
        : parent.type === 'ExportDefaultDeclaration',
    )
  const config = exported && constantOf(exported)
  if (!config?.is('ObjectExpression')) return undefined
  const list = propertyOf(config, 'buildModules')
  return !list || propertyValueOf(list).is('ArrayExpression') ? { file, path: config } : undefined
}
