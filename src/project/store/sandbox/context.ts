// The `node:vm` context of one realm: its globals, and the wrapper in which a file's code runs.
import { createContext, runInContext } from 'node:vm'
import { getOrInsert } from '../../../collections'
import { ADAPTERS } from '../adapters'
import { HOOKS } from './hook-types'
import type { Instrumented } from './instrument'
import { isObject, isUnknown } from './stand-in'

const COMMON_JS = ['module', 'exports', 'require', '__filename', '__dirname']

export class VmContext {
  private readonly context = createContext({})
  readonly globalObject = runInContext('globalThis', this.context) as object

  constructor(
    globals: object,
    private readonly unknown: (name?: string) => unknown,
  ) {
    Object.assign(this.context, ...ADAPTERS.map((adapter) => adapter.globals), globals)
    // Parsing a stand-in, as in `JSON.parse(localStorage.cart)`, must give a stand-in and not
    // throw.
    const json = runInContext('JSON', this.context) as JSON
    const parse = json.parse.bind(json)
    json.parse = (text, reviver): unknown => (isUnknown(text) ? unknown() : parse(text, reviver))
    this.context.console = unknown()
    this.context.structuredClone = (value: unknown) => {
      try {
        return structuredClone(value)
      } catch {
        return isObject(value) ? { ...value } : value
      }
    }
  }

  addGlobals(globals: object): void {
    Object.assign(this.context, globals)
  }

  /**
   * Compiles a file into a function that takes the CommonJS variables, the hooks and `globalThis`.
   * A `with` statement sends its free variables to `scopeOf`.
   */
  compile(
    file: string,
    { code, imports, hasTopLevelAwait }: Instrumented,
    require: (request: string) => unknown,
  ): (...args: unknown[]) => unknown {
    // The inner function lets the file declare its own `module` or `require` without a clash.
    const inner = `${hasTopLevelAwait ? 'async ' : ''}function () {'use strict';${code}\n}`
    const outer = `function (${[...COMMON_JS, HOOKS].join()}, globalThis) { return (${inner})() }`
    const wrapper = `(function (${HOOKS}) { with (${HOOKS}) return ${outer} })`
    const enclose = runInContext(wrapper, this.context, { filename: file }) as (
      scope: object,
    ) => (...args: unknown[]) => unknown
    return enclose(this.scopeOf(imports, require))
  }

  /**
   * Creates the scope that resolves a file's free variables. An import loads on first use. Any
   * other name falls through to the globals, where a stand-in is added if it doesn't exist.
   */
  private scopeOf(imports: Instrumented['imports'], require: (request: string) => unknown): object {
    const loaded = new Map<string, Record<string, unknown>>()
    return new Proxy(
      {},
      {
        has: (_, name: string) => {
          if (imports.has(name)) return true
          if (!(name in this.globalObject)) this.context[name] = this.unknown(name)
          return false
        },
        get: (_, variable: string) => {
          if (!imports.has(variable)) return undefined
          const { request, name } = imports.get(variable)!
          const exports = getOrInsert(loaded, request, () => require(request) as never)
          if (exports?.__esModule) return name === '*' ? exports : exports[name]
          // A file without any export, such as an empty actions.js, isn't CommonJS and gets no
          // `default`.
          const isEmpty = typeof exports === 'object' && !Object.keys(exports ?? {}).length
          if (name === '*') return isEmpty ? {} : { ...exports, default: exports }
          return name === 'default' ? exports : exports[name]
        },
      },
    )
  }
}
