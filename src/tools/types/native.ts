// TypeScript 7, a native program that answers requests. Its API has other names and handles.
import { dirname, join } from 'node:path'
import type * as TS from 'typescript'
import type { NativeTypeScript } from '../../project/files/peers'
import { optionsFor, typesRequestFor } from './engine'
import type { Builder, Engine, EngineHost, Parts, TypedProgram } from './engine'

// `any`: the package is type-checked with TypeScript 6, beside which 7 would fight for `tsc`.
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
  // It gives a parameter the type from its JSDoc as an annotation.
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

  // Only a program shows which of those it reaches.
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
