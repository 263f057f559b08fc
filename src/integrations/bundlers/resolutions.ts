// Compiling is synchronous, so it resolves imports with this package's resolver. Afterwards the
// bundler's async resolver is asked about the same imports, and wins where the two disagree.
import { dirname, isAbsolute } from 'node:path'
import { getOrInsert } from '../../collections'
import { isFile, isInstalled, realPathOf } from '../../project/files'
import type { Resolution } from '../../project/files/resolve'

/** The bundler's resolver. It returns the module's id, or undefined if it finds none. */
export type Resolve = (request: string, importer: string) => Promise<string | undefined>

/** Confirms imports with the bundler, which is asked only once for each specifier and folder. */
export class Resolutions {
  private readonly asked = new Map<string, Promise<string | undefined>>()

  constructor(private readonly root: string) {}

  /** Returns the bundler's resolution of each of `imports` that it resolves to another file. */
  async correctionsFor(imports: Resolution[], resolve: Resolve): Promise<Resolution[]> {
    const ids = await Promise.all(imports.map((each) => this.idOf(each, resolve)))
    return imports.flatMap((each, at) => {
      const file = ids[at] === each.file ? each.file : this.ownFileAt(ids[at])
      return file === each.file ? [] : { ...each, file }
    })
  }

  private idOf({ request, importer }: Resolution, resolve: Resolve): Promise<string | undefined> {
    return getOrInsert(this.asked, `${request}\0${dirname(importer)}`, () =>
      resolve(request, importer).catch(() => undefined),
    )
  }

  /** Returns the project file that a module's id names, if it names one. */
  private ownFileAt(id: string | undefined): string | undefined {
    const path = id && isAbsolute(id) && isFile(id) ? realPathOf(id) : undefined
    return path && !isInstalled(path.replace(this.root, '')) ? path : undefined
  }
}
