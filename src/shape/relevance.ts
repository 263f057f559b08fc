// Text tests for the files that may bear on the store's shape without being imported by it.
import { relative } from 'node:path'
import { toSlashes } from '../files'

export const MAY_CREATE_STORE = /\bcreate(Direct)?Store\b|\b(new|extends)\s+(\w+\.)?\w*Store\b/

export const MAY_DEFINE_PINIA_STORE = /\bdefineStore\s*[(<]|\bdefineStore\s+as\b/

export const MAY_REGISTER =
  /\bregisterModule\b|\bhotUpdate\b|[sS]tore\.replaceState\b|vuex-router-sync|vuex-module-decorators/

export const MAY_ADD_TO_STORE = new RegExp(
  `${MAY_REGISTER.source}|(?<![\\w$.])local['"]?\\s*[:(,}]`,
)

/** A part of the store that is handed on, rather than given a name. */
const HANDED_ON =
  /store\.(commit|dispatch)\b(?!\(\s*['"{])|store\.(getters|state)\b(?![.[?])|\}\s*=\s*\w*store\b|\bexport const [^=]+=\s*(\w*store\.state\b|(createNamespacedHelpers|namespace)\()/i

export const mayAliasStore = (text: string): boolean =>
  /pinia\.use\([^]*store/i.test(text) ||
  (HANDED_ON.test(text) &&
    /\bexport\s+(const|function|\{)|\b(prototype|globalProperties)\b|\binject\(/.test(text))

/** A call that is given a part of the store. Its group is the variable that it is made on. */
export const HANDING_CALL =
  /(?<![\w$.])([\w$]+)(?:\.[\w$]+)?\([^()]{0,200}?(?<![\w'"/])(?:\$?store|(?:root)?(?:state|getters)|commit|dispatch|context|ctx)\b(?![('"/])/gi

/** Packages that are known to register no module. */
export const ADDS_NOTHING =
  /^(vue$|vue-router$|@vue\/|lodash|vuex($|\/)|vuex-persist|vuex-shared-mutations$|vuex-pathify$|vuex-router-sync$|vuex-module-decorators$|unplugin-vuex-asr)/

/** The store's methods that add to it. */
export const REGISTERS = /^(registerModule|hotUpdate|replaceState)$/

const NOT_THE_APP =
  /(^|\/)(tests?|specs?|e2e|cypress|__\w+__|\.storybook|stories)\/|\.(test|spec|cy|stories)\.\w+$/

/** Stories count as tests. */
export const isTestFile = (root: string, file: string): boolean =>
  NOT_THE_APP.test(toSlashes(relative(root, file)))

/** A test may well make a store of its own, or a mock. */
export const hasOwnStore = (root: string, file: string, text: string): boolean =>
  isTestFile(root, file) &&
  (/Store\w*\s*\(|\$store\s*[:,}]/.test(text) || /fixtures|mocks/.test(relative(root, file)))
