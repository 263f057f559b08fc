// The engine for TypeScript 5 and 6, which run in this process.
import { dirname } from 'node:path'
import type * as TS from 'typescript'
import { toSlashes } from '../../project/files'
import type { TypeScript } from '../../project/files/peers'
import { optionsFor, typesRequestFor } from './engine'
import type { Builder, Engine, EngineHost } from './engine'

export const classicEngine = (ts: TypeScript): Engine => ({
  ts,
  parts: {
    members: (type) => (type as TS.UnionType).types,
    alias: ({ aliasSymbol, aliasTypeArguments }) =>
      aliasSymbol && { symbol: aliasSymbol, args: aliasTypeArguments },
    tuple: (type) => (type as TS.TupleTypeReference).target,
    parameterCount: (type) => (type as TS.TypeReference).target?.localTypeParameters?.length ?? 0,
    indexes: (checker, type) =>
      checker.getIndexInfosOfType(type).map((info) => [info.keyType, info.type]),
    globalType: (checker, name) => checker.resolveName(name, undefined, ts.SymbolFlags.Type, false),
    declaration: (symbol) => symbol.declarations?.[0],
    hasType: (parameter) => !!(parameter.type ?? ts.getJSDocType(parameter)),
  },
  readConfig(file) {
    const { config = {} } = ts.readConfigFile(toSlashes(file), ts.sys.readFile) as {
      config?: object
    }
    const parsed = ts.parseJsonConfigFileContent(config, ts.sys, dirname(file), undefined, file)
    return { ...parsed, references: parsed.projectReferences?.map(({ path }) => path) ?? [] }
  },
  builderFor: (host) => createClassicBuilder(ts, host),
  close() {},
})

/**
 * A builder's programs differ only in the texts of a few files, so it parses the other files once.
 */
function createClassicBuilder(
  ts: TypeScript,
  { root, options: own, resolveOwn, isLeftOut }: EngineHost,
): Builder {
  const options = optionsFor(ts, own)
  const host = ts.createCompilerHost(options, true)
  const modules = ts.createModuleResolutionCache(root, (name) => name, options)
  const parsed = new Map<string, TS.SourceFile | undefined>()

  function resolve(request: string, importer: string): TS.ResolvedModuleFull | undefined {
    const file = resolveOwn(request, importer)
    if (file) return { resolvedFileName: file, extension: /(\.d)?\.\w+$/.exec(file)![0] }
    return ts.resolveModuleName(typesRequestFor(request), importer, options, host, modules)
      .resolvedModule
  }

  return {
    resolve: (request, importer) => resolve(request, importer)?.resolvedFileName,
    create(roots, texts) {
      const program = ts.createProgram(roots, options, {
        ...host,
        getCurrentDirectory: () => root,
        getSourceFile(file, language) {
          const text = texts.get(file)
          if (text !== undefined && parsed.get(file)?.text !== text)
            parsed.set(file, ts.createSourceFile(file, text, language, true))
          if (text === undefined && isLeftOut(file)) return undefined
          if (!parsed.has(file)) parsed.set(file, host.getSourceFile(file, language))
          return parsed.get(file)
        },
        resolveModuleNameLiterals: (requests, importer) =>
          requests.map(({ text }) => ({ resolvedModule: resolve(text, importer) })),
      })
      return {
        checker: program.getTypeChecker(),
        getSourceFile: (file) => program.getSourceFile(file),
        files: program.getSourceFiles().map(({ fileName }) => fileName),
      }
    },
  }
}
