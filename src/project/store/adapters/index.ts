import { classLibraries } from './class-libraries'
import { directVuex } from './direct-vuex'
import { nuxt } from './nuxt'
import { pathify } from './pathify'
import { quasar } from './quasar'
import type { Adapter, Framework } from './types'

export const ADAPTERS: Adapter[] = [nuxt, quasar, pathify, directVuex, classLibraries]

export const adapterNamed = (name: string | undefined): Adapter | undefined =>
  ADAPTERS.find((each) => each.name === name)

export const adapterOfPackage = (request: string): Adapter | undefined =>
  ADAPTERS.find(({ packages }) => packages?.test(request))

export const frameworkOf = (shape: { framework?: string }): Framework | undefined =>
  adapterNamed(shape.framework)?.framework

/** Common packages without an adapter that never add a module whose names the check would need. */
const ADDS_NOTHING =
  /^(vue$|vue-router$|@vue\/|lodash|vuex($|\/)|vuex-persist|vuex-shared-mutations$|vuex-router-sync$|unplugin-vuex-asr)/

/** Whether a package is known to register no module in a store that it is given. */
export const addsNoModule = (request: string): boolean =>
  ADDS_NOTHING.test(request) || !!adapterOfPackage(request)
