// The store's files, as the project's own TypeScript sees them.
import { join, resolve } from 'node:path'
import type * as TS from 'typescript'
import type { Location } from '../../diagnostics/diagnostic'
import { isFile, isInstalled, readIfThere, toSlashes } from '../../project/files'
import type { Resolver } from '../../project/files/resolve'
import type { Builder, TsConfig, Engine, TypedProgram, Syntax } from './engine'

export interface ProgramSettings {
  root: string
  resolver: Resolver
  /** The store's own. */
  files: string[]
  /** Whether a declaration file is generated, and so must have no say. */
  isGenerated(file: string): boolean
}

/** Makes programs that differ only in some files' texts. */
export class Programs {
  private readonly roots: string[]
  private readonly builder: Builder

  constructor(
    readonly engine: Engine,
    private readonly settings: ProgramSettings,
  ) {
    const { root, files, resolver, isGenerated } = settings
    const config = this.findConfig(root)
    const ambient = config?.fileNames.filter((file) => file.endsWith('.d.ts')) ?? []
    this.roots = [...files, ...ambient.filter((file) => !isGenerated(file))]
    this.builder = engine.builderFor({
      root,
      options: config?.options,
      isLeftOut: isGenerated,
      resolveOwn(request, importer) {
        const file = resolver.file(request, importer)
        return file && /\.([cm]?[jt]sx?|json)$/.test(file) ? toSlashes(file) : undefined
      },
    })
  }

  create(texts: Map<string, string> = new Map()): TypedProgram {
    const program = this.builder.create([...new Set([...this.roots, ...texts.keys()])], texts)
    // TypeScript reads them itself. This makes them inputs of the types.
    for (const file of program.files) if (!isInstalled(file)) readIfThere(resolve(file))
    return program
  }

  resolve(request: string, importer: string): string | undefined {
    return this.builder.resolve(request, importer)
  }

  /** The config that has the store, which may be one that the root's refers to. */
  private findConfig(path: string, depth: number = 0): TsConfig | undefined {
    const file = depth && path.endsWith('.json') ? path : join(path, 'tsconfig.json')
    if (!isFile(file) || depth > 3) return undefined
    const own = this.engine.readConfig(file)
    const hasStore = (each?: TsConfig): boolean =>
      this.settings.files.some((name) => each?.fileNames.includes(name))
    const others = own.references.map((reference) => this.findConfig(reference, depth + 1))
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
  ts: Syntax,
  program: TypedProgram,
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
