// The engine for TypeScript 7, which runs as a separate native process. Its API has other names
// than the classic one, and returns handles that must be resolved.
import { dirname, join } from 'node:path'
import type * as TS from 'typescript'
import type { NativeTypeScript } from '../../project/files/peers'
import { optionsFor, typesRequestFor } from './engine'
import type { Builder, Engine, EngineHost, Parts, TypedProgram } from './engine'

// This package is type-checked with TypeScript 6. Installing 7 for its types would clash over the
// `tsc` command, so its API is untyped here.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Native = any

export function nativeEngine(modules: NativeTypeScript, root: string): Engine {
  const ts: Native = { ...modules.ast, ...modules.sync }
  const api: Native = new ts.API({ cwd: root })
  return {
    ts: { ...ts, isClassLike: ts.isClassLikeDeclaration, isParameter: ts.isParameterDeclaration },
    parts: nativeTypeParts(ts),
    readConfig(file) {
      const { options, fileNames, projectReferences } = api.parseConfigFile(file)
      return {
        options,
        fileNames,
        references: projectReferences?.map(({ path }: Native) => path) ?? [],
      }
    },
    builderFor: (host) => createNativeBuilder(ts, api, host),
    close: () => api.close(),
  }
}

const nativeTypeParts = (ts: Native): Parts => ({
  members: (type: Native) => type.getTypes(),
  alias(type: Native) {
    const symbol = type.getAliasSymbol()
    const args = symbol && type.getAliasTypeArguments()
    return symbol && { symbol, args: args.length ? args : undefined }
  },
  tuple: (type: Native) => type.getTarget(),
  parameterCount: (type: Native) =>
    type.isTypeReference() ? type.getTarget().getLocalTypeParameters().length : 0,
  indexes: (checker: Native, type) =>
    checker.getIndexInfosOfType(type).map((info: Native) => [info.keyType, info.valueType]),
  globalType: (checker: Native, name) => checker.resolveName(name, ts.SymbolFlags.Type),
  declaration: (symbol: Native) => symbol.declarations[0]?.resolve(),
  // A JSDoc type may show up as `parameter.type` or as a `@param` tag.
  hasType: (parameter) =>
    !!parameter.type ||
    ts.getJSDocParameterTags(parameter).some((tag: Native) => tag.typeExpression),
})

function createNativeBuilder(
  ts: Native,
  api: Native,
  { options, resolveOwn, isLeftOut }: EngineHost,
): Builder {
  const compilerOptions = optionsFor(ts, options)
  const packages = api.createModuleResolver(compilerOptions)

  function resolve(request: string, folder: string, during?: object): object | undefined {
    const file = resolveOwn(request, join(folder, 'index.ts'))
    if (file) return { resolvedFileName: file }
    return packages.resolveModuleName(typesRequestFor(request), folder, undefined, during)
      .resolvedModule
  }
  const moduleResolver = api.createModuleResolver(compilerOptions, {
    resolveModuleName: (request: string, folder: string, _: unknown, during: object) =>
      resolve(request, folder, during),
  })

  // The files to leave out are known only once a program has loaded them. `create` then hides them
  // and builds the program again.
  const leftOut: string[] = []
  function create(rootFiles: string[], texts: Map<string, string>): TypedProgram {
    const [program] = api.createSnapshot({
      createPrograms: [{ rootFiles, compilerOptions, options: { moduleResolver } }],
      fileSystem: {
        kind: 'layer',
        files: Object.fromEntries(texts),
        removedPaths: leftOut.filter((file) => !texts.has(file)),
      },
    }).operation.createdPrograms
    const files: string[] = program.getSourceFileNames()
    const reached = files.filter(
      (file) => !texts.has(file) && !leftOut.includes(file) && isLeftOut(file),
    )
    leftOut.push(...reached)
    if (reached.length) return create(rootFiles, texts)
    return {
      checker: program.getProject().checker,
      getSourceFile: (file) => program.getSourceFile(file),
      files,
    }
  }

  return {
    create,
    resolve: (request, importer) =>
      (resolve(request, dirname(importer)) as TS.ResolvedModule | undefined)?.resolvedFileName,
  }
}
