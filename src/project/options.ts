import { inspect } from 'node:util'
import type { VueVersion } from '../compiler/context'
import { nearest } from '../diagnostics/nearest'

export type FilterPattern = string | RegExp | readonly (string | RegExp)[] | null

export interface Options {
  /** The files to compile. By default, every `.vue` and script file. */
  include?: FilterPattern
  /** The files to skip. By default, those in node_modules. */
  exclude?: FilterPattern
  /**
   * The file that creates the Vuex store, and files or globs of Pinia stores in packages, relative
   * to the root. By default, the plugin searches the project for its stores.
   */
  store?: string | string[]
  /** How to report a name that the store doesn't have. By default `'warn'`. */
  check?: 'warn' | 'error' | false
  /** With `false`, a tag that would bind at run time is an error. By default `true`. */
  runtime?: boolean
  /** Where local modules keep their state. By default, in the root state. */
  parentModulePath?: string[]
  /**
   * The Vue version to compile for, where 2 means Vue 2.7. By default, the version of the project's
   * `vue` package, or 3 if there is none.
   */
  version?: VueVersion
  /**
   * The delimiters of template interpolations. By default, the ones set in Vue's plugin or loader.
   */
  delimiters?: [string, string]
  /**
   * Whether a dev server keeps the generated types up to date, or the path to write them to. By
   * default `false`.
   */
  dts?: boolean | string
  /** Whether `vite build` keeps its results for the next one. By default `true`. */
  cache?: boolean
  /** The project's folder. By default Vite's `root`, webpack's `context`, or the working folder. */
  root?: string
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

const isPattern = (value: unknown): boolean =>
  value === null || [value].flat().every((entry) => isText(entry) || entry instanceof RegExp)

/** Accepts an array of state keys, none of which can reach an object's prototype. */
const isSafePath = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.every((key) => isText(key) && !/^(__proto__|constructor)$/.test(key))

export const isDelimiters = (value: unknown): value is [string, string] =>
  Array.isArray(value) && value.length === 2 && value.every(isText)

const RULES: Record<keyof Options, [isValid: (value: unknown) => boolean, expected: string]> = {
  include: [isPattern, 'a glob, a regular expression or an array of those'],
  exclude: [isPattern, 'a glob, a regular expression or an array of those'],
  store: [
    (value) => [value].flat().every(isText),
    "the path of the store's file, or an array of paths and globs",
  ],
  check: [
    (value) => value === 'warn' || value === 'error' || value === false,
    "'warn', 'error' or false",
  ],
  runtime: [(value) => typeof value === 'boolean', 'true or false'],
  parentModulePath: [isSafePath, "an array of state keys, such as ['locals']"],
  version: [
    (value) => value === 2 || value === 2.6 || value === 3,
    '2 or 3, or 2.6 for that version',
  ],
  delimiters: [isDelimiters, "two strings, such as ['[[', ']]']"],
  dts: [(value) => typeof value === 'boolean' || isText(value), 'true, false or a path'],
  cache: [(value) => typeof value === 'boolean', 'true or false'],
  root: [isText, "the path of the project's folder"],
}

/** An error in the plugin's setup. Unlike an `AsrError`, it has no location in a source file. */
export class SetupError extends Error {
  override readonly name = 'SetupError'

  constructor(message: string) {
    super(`[vuex-asr] ${message}`)
  }
}

export function validateOptions(options: unknown = {}): Options {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw new SetupError(`The options must be an object, not ${inspect(options)}.`)
  }
  const names = Object.keys(RULES)
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) {
      const meant = nearest(name, names)
      const advice = meant ? `Did you mean "${meant}"?` : `The options are ${names.join(', ')}.`
      throw new SetupError(`"${name}" is no option. ${advice}`)
    }
    const [isValid, expected] = RULES[name as keyof Options]
    if (value !== undefined && !isValid(value)) {
      throw new SetupError(`The option "${name}" must be ${expected}, not ${inspect(value)}.`)
    }
  }
  return options
}
