// Adapts between the two signatures of a Jest transformer's functions. Before Jest 27, they
// received the config as a separate argument, and since then it is a part of the options.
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
  /** Added by `fromAnyJest`, so that the next transformer is called with the same signature. */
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

/**
 * The transformer that gets the compiled code, such as babel-jest, or the module that exports it.
 */
export interface NextTransformer {
  default?: NextTransformer
  createTransformer?(): NextTransformer
  getCacheKey?: Transformer['getCacheKey']
  process(code: string, file: string, options: JestOptions): TransformerOutput | string
}

type SignatureBefore27<Result> = (
  code: string,
  file: string,
  config: unknown,
  options: JestOptions,
) => Result

/** Wraps `transformer`, so that Jest can call it with either signature. */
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

/** Wraps `next`, so that it is called with the signature that the running Jest uses. */
export const toAnyJest = (next: NextTransformer): NextTransformer => ({
  getCacheKey: (code, file, jest) =>
    (jest.isBefore27
      ? (next.getCacheKey as SignatureBefore27<string> | undefined)?.(
          code,
          file,
          jest.configString,
          jest,
        )
      : next.getCacheKey?.(code, file, jest)) ?? '',
  process: (code, file, jest, ...rest: unknown[]) =>
    jest.isBefore27
      ? (next.process as SignatureBefore27<TransformerOutput>)(code, file, jest.config, jest)
      : next.process(code, file, jest, ...(rest as [])),
})
