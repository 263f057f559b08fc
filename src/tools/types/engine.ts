// The interface between type generation and TypeScript. classic.ts implements it for versions 5 and
// 6, and native.ts for 7. Where the two APIs agree, the code calls them directly, and is typed with
// the classic API's types.
import type * as TS from 'typescript'
import type { TypeScript } from '../../project/files/peers'

/** The enums and the node predicates that both APIs have. */
export type Syntax = Pick<
  TypeScript,
  | 'ElementFlags'
  | 'ObjectFlags'
  | 'SymbolFlags'
  | 'SyntaxKind'
  | 'TypeFlags'
  | 'isClassElement'
  | 'isClassLike'
  | 'isEnumMember'
  | 'isFunctionLike'
  | 'isIdentifier'
  | 'isObjectLiteralElement'
  | 'isObjectLiteralExpression'
  | 'isParameter'
  | 'isVariableDeclaration'
>

/**
 * Accessors for the data that the two APIs expose differently, mostly as a field and as a method.
 */
export interface Parts {
  /** Returns the members of a union or an intersection. */
  members(type: TS.Type): readonly TS.Type[]
  alias(type: TS.Type): { symbol: TS.Symbol; args?: readonly TS.Type[] } | undefined
  tuple(type: TS.Type): Pick<TS.TupleType, 'elementFlags' | 'readonly'>
  /** Returns the number of type parameters that a class or an interface declares itself. */
  parameterCount(type: TS.Type): number
  indexes(checker: TS.TypeChecker, type: TS.Type): [key: TS.Type, value: TS.Type][]
  globalType(checker: TS.TypeChecker, name: string): TS.Symbol | undefined
  declaration(symbol: TS.Symbol): TS.Declaration | undefined
  /** Whether a parameter has a type annotation, or a type in JSDoc. */
  hasType(parameter: TS.ParameterDeclaration): boolean
}

export interface TypedProgram {
  checker: TS.TypeChecker
  getSourceFile(file: string): TS.SourceFile | undefined
  files: readonly string[]
}

export interface TsConfig {
  options: object
  fileNames: readonly string[]
  /** The project references, each as the path of a config or of its folder. */
  references: string[]
}

export interface EngineHost {
  root: string
  /** The compiler options from the project's tsconfig. */
  options?: object
  /** Resolves an import with the project's aliases. TypeScript's resolution is the fallback. */
  resolveOwn(request: string, importer: string): string | undefined
  /** Whether a file must be kept out of the program even if another file refers to it. */
  isLeftOut(file: string): boolean
}

export interface Builder {
  /** Creates a program. `texts` maps paths to contents that replace those files on disk. */
  create(roots: string[], texts: Map<string, string>): TypedProgram
  resolve(request: string, importer: string): string | undefined
}

export interface Engine {
  ts: Syntax
  parts: Parts
  readConfig(file: string): TsConfig
  builderFor(host: EngineHost): Builder
  close(): void
}

/** Returns the project's compiler options, overridden by those that type generation requires. */
export const optionsFor = (
  {
    ModuleKind,
    ModuleResolutionKind,
    ScriptTarget,
  }: Pick<TypeScript, 'ModuleKind' | 'ModuleResolutionKind' | 'ScriptTarget'>,
  own: object | undefined,
): TS.CompilerOptions => ({
  target: ScriptTarget.ESNext,
  types: [],
  ...own,
  module: ModuleKind.ESNext,
  moduleResolution: ModuleResolutionKind.Bundler,
  allowJs: true,
  resolveJsonModule: true,
  strictNullChecks: true,
  noImplicitAny: true,
})

/**
 * Redirects `vuex` to its types, which Vuex 4 leaves out of the `exports` in its `package.json`.
 */
export const typesRequestFor = (request: string): string =>
  request === 'vuex' ? 'vuex/types/index.js' : request
