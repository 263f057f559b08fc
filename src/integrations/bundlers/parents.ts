import { resolve } from 'node:path'

interface Compilation {
  /** The children's files that it rests on. */
  dependencies: Set<string>
  /** Missing if it failed. */
  code: string | undefined
}

/** The files that a dev server has compiled from what their children declare. */
export class Parents {
  private readonly compilations = new Map<string, Compilation>()

  record(file: string, dependencies: Set<string>, code: string | undefined): void {
    if (dependencies.size) this.compilations.set(resolve(file), { dependencies, code })
    else this.compilations.delete(resolve(file))
  }

  /** Those that rest on `file`, each as it was last compiled. */
  of(file: string): [parent: string, compilation: Compilation][] {
    return [...this.compilations].filter(
      ([parent, { dependencies }]) => parent !== file && dependencies.has(file),
    )
  }
}
