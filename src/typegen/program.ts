// The store's files, as the project's own TypeScript sees them.
import { dirname, join } from 'node:path'
import type * as TS from 'typescript'
import type { Location } from '../diagnostics/diagnostic'
import { isFile, toSlashes } from '../files'
import type { TypeScript } from '../files/peers'
import type { Resolver } from '../files/resolve'

export interface ProgramSettings {
  root: string
  resolver: Resolver
  /** The store's own. */
  files: string[]
  /** Whether a declaration file is generated, and so must have no say. */
  isGenerated(file: string): boolean
}

/** Makes programs that differ only in some files' texts, and parses the others once. */
export class Programs {
  readonly options: TS.CompilerOptions
  private readonly roots: string[]
  private readonly parsed = new Map<string, TS.SourceFile | undefined>()
  private readonly host: TS.CompilerHost
  private readonly modules: TS.ModuleResolutionCache

  constructor(
    readonly ts: TypeScript,
    private readonly settings: ProgramSettings,
  ) {
    const config = this.findConfig(join(settings.root, 'tsconfig.json'))
    const ambient = config?.fileNames.filter((file) => file.endsWith('.d.ts')) ?? []
    this.roots = [...settings.files, ...ambient.filter((file) => !settings.isGenerated(file))]
    this.options = {
      target: ts.ScriptTarget.ESNext,
      types: [],
      ...config?.options,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      allowJs: true,
      resolveJsonModule: true,
      strictNullChecks: true,
      noImplicitAny: true,
    }
    this.host = ts.createCompilerHost(this.options, true)
    this.modules = ts.createModuleResolutionCache(settings.root, (name) => name, this.options)
  }

  /** The project's files that were read. */
  get files(): string[] {
    return [...this.parsed.keys()].filter(
      (file) => !file.includes('/node_modules/') && isFile(file),
    )
  }

  create(texts: Map<string, string> = new Map()): TS.Program {
    const { ts, host, parsed } = this
    return ts.createProgram([...new Set([...this.roots, ...texts.keys()])], this.options, {
      ...host,
      getCurrentDirectory: () => this.settings.root,
      getSourceFile: (file, language) => {
        const text = texts.get(file)
        if (text !== undefined && parsed.get(file)?.text !== text)
          parsed.set(file, ts.createSourceFile(file, text, language, true))
        if (text === undefined && this.settings.isGenerated(file)) return undefined
        if (!parsed.has(file)) parsed.set(file, host.getSourceFile(file, language))
        return parsed.get(file)
      },
      resolveModuleNameLiterals: (requests, importer) =>
        requests.map(({ text }) => ({ resolvedModule: this.resolve(text, importer) })),
    })
  }

  resolve(request: string, importer: string): TS.ResolvedModuleFull | undefined {
    const own = this.settings.resolver.file(request, importer)
    const extension = own && /(\.d)?\.([cm]?[jt]sx?|json)$/.exec(own)?.[0]
    if (extension) return { resolvedFileName: toSlashes(own), extension }
    // Vuex 4.1 leaves its types out of its `exports`.
    const name = request === 'vuex' ? 'vuex/types/index.js' : request
    return this.ts.resolveModuleName(name, importer, this.options, this.host, this.modules)
      .resolvedModule
  }

  /** The config that has the store, which may be one that the root's refers to. */
  private findConfig(file: string, depth: number = 0): TS.ParsedCommandLine | undefined {
    const { ts, settings } = this
    if (!isFile(file) || depth > 3) return undefined
    const { config = {} } = ts.readConfigFile(toSlashes(file), ts.sys.readFile) as {
      config?: object
    }
    const own = ts.parseJsonConfigFileContent(config, ts.sys, dirname(file), undefined, file)
    const hasStore = (each?: TS.ParsedCommandLine): boolean =>
      settings.files.some((name) => each?.fileNames.includes(name))
    const others = (own.projectReferences ?? []).map((reference) =>
      this.findConfig(ts.resolveProjectReferencePath(reference), depth + 1),
    )
    return [own, ...others].find(hasStore) ?? others[0] ?? own
  }
}

/** The nodes that start at an offset, from the outermost in. */
export function nodesAt(file: TS.SourceFile | undefined, offset: number): TS.Node[] {
  const nodes: TS.Node[] = []
  const visit = (node: TS.Node): void => {
    if (offset < node.pos || offset >= node.end) return
    if (node.getStart(file) === offset) nodes.push(node)
    node.forEachChild(visit)
  }
  file?.forEachChild(visit)
  return nodes
}

/** The property, the class member or the variable that is defined at a place. */
export function definitionAt(
  ts: TypeScript,
  program: TS.Program,
  location: Location | undefined,
): TS.NamedDeclaration | undefined {
  const file = location && program.getSourceFile(toSlashes(location.file))
  if (!file) return undefined
  const offset = file.getLineStarts()[location.line - 1] + location.column - 1
  return nodesAt(file, offset)
    .flatMap((node) => [node, node.parent])
    .find(
      (node): node is TS.NamedDeclaration =>
        ts.isObjectLiteralElement(node) ||
        ts.isClassElement(node) ||
        ts.isVariableDeclaration(node),
    )
}
