// A transformer's functions. Before Jest 27 they took the config apart from the other options.
import type { RawMap } from '../maps'

export interface JestOptions {
  config: {
    rootDir: string
    moduleNameMapper?: [pattern: string, target: string | string[]][]
    moduleFileExtensions?: string[]
    moduleDirectories?: string[]
    modulePaths?: string[]
    resolver?: string
    globals?: { 'vue-jest'?: { compilerOptions?: { delimiters?: unknown }; transform?: object } }
  }
  instrument?: boolean
  transformerConfig?: unknown
  configString?: string
  isBefore27?: boolean
}

export interface TransformerOutput {
  code: string
  map?: RawMap | string | null
}

export interface Transformer {
  getCacheKey(code: string, file: string, options: JestOptions): string
  process(code: string, file: string, options: JestOptions): TransformerOutput
}

export interface Next {
  default?: Next
  createTransformer?(): Next
  getCacheKey?: Transformer['getCacheKey']
  process(code: string, file: string, options: JestOptions): TransformerOutput | string
}

type Old<Result> = (code: string, file: string, config: unknown, options: JestOptions) => Result

/** `transformer`, for a Jest that calls it in either way. */
export const fromAnyJest = (transformer: Transformer): Transformer => ({
  getCacheKey: (code, file, given: JestOptions | string, rest?: JestOptions) =>
    transformer.getCacheKey(
      code,
      file,
      typeof given === 'string' ? { ...rest!, configString: given, isBefore27: true } : given,
    ),
  process: (code, file, given, rest?: JestOptions) =>
    transformer.process(
      code,
      file,
      given.config ? given : { ...rest, config: given as never, isBefore27: true },
    ),
})

/** `next`, called in the way that Jest has called us. */
export const toAnyJest = (next: Next): Next => ({
  getCacheKey: (code, file, jest) =>
    (jest.isBefore27
      ? (next.getCacheKey as Old<string> | undefined)?.(code, file, jest.configString, jest)
      : next.getCacheKey?.(code, file, jest)) ?? '',
  process: (code, file, jest, ...rest: unknown[]) =>
    jest.isBefore27
      ? (next.process as Old<TransformerOutput>)(code, file, jest.config, jest)
      : next.process(code, file, jest, ...(rest as [])),
})
