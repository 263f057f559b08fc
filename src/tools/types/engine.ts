// What the types need of TypeScript. Versions 5 and 6 are in classic.ts, and 7 is in native.ts.
// Where their APIs agree, the code uses them directly, with the types of the classic one.
import type * as TS from 'typescript'
import type { TypeScript } from '../../project/files/peers'

/** The flags, and the tests of a node's kind. */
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

/** What is a field in one API, and a request in the other. */
export interface Parts {
  /** Of a union or an intersection. */
  members(type: TS.Type): readonly TS.Type[]
  alias(type: TS.Type): { symbol: TS.Symbol; args?: readonly TS.Type[] } | undefined
  tuple(type: TS.Type): Pick<TS.TupleType, 'elementFlags' | 'readonly'>
  /** How many type parameters a class or an interface has of its own. */
  parameterCount(type: TS.Type): number
  indexes(checker: TS.TypeChecker, type: TS.Type): [key: TS.Type, value: TS.Type][]
  globalType(checker: TS.TypeChecker, name: string): TS.Symbol | undefined
  declaration(symbol: TS.Symbol): TS.Declaration | undefined
  /** Whether it has an annotation, or a type in JSDoc. */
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
  /** The paths of the configs, or of their folders. */
  references: string[]
}

export interface EngineHost {
  root: string
  /** Those of the project's config. */
  options?: object
  /** The project's own answer, which comes before TypeScript's. */
  resolveOwn(request: string, importer: string): string | undefined
  isLeftOut(file: string): boolean
}

export interface Builder {
  /** `texts` stand in for the files of their names. */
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

/** The options of every program, over those of the project. */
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

/** Vuex 4 leaves its types out of its `exports`. */
export const typesRequestFor = (request: string): string =>
  request === 'vuex' ? 'vuex/types/index.js' : request
