import { resolve } from 'node:path'

interface Compilation {
  /** The children's files that it rests on. */
  dependencies: Set<string>
  /** Missing if it failed. */
  code: string | undefined
}

/** The files that a dev server has compiled, and the children's files that each rests on. */
export class Parents {
  private readonly compilations = new Map<string, Compilation>()

  record(file: string, dependencies: Set<string>, code: string | undefined): void {
    if (dependencies.size || code !== undefined)
      this.compilations.set(resolve(file), { dependencies, code })
    else this.compilations.delete(resolve(file))
  }

  /** What the file was last compiled to. */
  codeOf(file: string): string | undefined {
    return this.compilations.get(resolve(file))?.code
  }

  /** Those that rest on `file`, each as it was last compiled. */
  of(file: string): [parent: string, compilation: Compilation][] {
    return [...this.compilations].filter(
      ([parent, { dependencies }]) => parent !== file && dependencies.has(file),
    )
  }
}
