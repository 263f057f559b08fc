// Compiling is synchronous, so it resolves imports with this package's resolver. Afterwards the
// bundler's async resolver is asked about the same imports, and wins where the two disagree.
import { dirname, isAbsolute } from 'node:path'
import { getOrInsert } from '../../collections'
import { isFile, isInstalled, realPathOf } from '../../project/files'
import { askedIn, fingerprintOf } from '../../project/files/inputs'
import type { Inputs } from '../../project/files/inputs'
import type { Project } from '../../project/project'

/** The bundler's resolver. It returns the module's id, or undefined if it finds none. */
export type Resolve = (request: string, importer: string) => Promise<string | undefined>

const NO_FILE = fingerprintOf(undefined)

/** Confirms imports with the bundler, which is asked only once for each specifier and folder. */
export class Resolutions {
  private readonly asked = new Map<string, Promise<string | undefined>>()

  constructor(private readonly project: Project) {}

  /**
   * Asks the bundler about the imports among `inputs`, and corrects the project's resolver where
   * they differ. Returns true if nothing had to be corrected. With `onlyDoubtful`, an import that
   * already resolved to a file isn't asked about.
   */
  async confirm(inputs: Inputs, resolve: Resolve, { onlyDoubtful = false } = {}): Promise<boolean> {
    const { graph, store } = this.project
    const { resolver } = graph
    const answers = askedIn(inputs, 'import').map(async ([[request, importer], fingerprint]) => {
      // Packages aren't asked about, because that may start Vite's dependency optimizer. If the
      // import is really a project file, the only cost is that the child is bound at run time.
      const isSettled =
        fingerprint === NO_FILE ? resolver.isPackage(request, importer) : onlyDoubtful
      if (isSettled && !resolver.isCorrected(request, importer)) return []
      const file = await this.fileFor(resolve, request, importer)
      return fingerprintOf(file) === fingerprint ? [] : [{ request, importer, file }]
    })
    const corrections = (await Promise.all(answers)).flat()
    for (const each of corrections) resolver.correct(each)
    if (corrections.length) store.refresh([], corrections)
    return !corrections.length
  }

  /** Resolves an import with the bundler. The result is undefined unless it is a project file. */
  private fileFor(
    resolve: Resolve,
    request: string,
    importer: string,
  ): Promise<string | undefined> {
    const toOwnFile = (id: string | undefined): string | undefined => {
      const path = id && isAbsolute(id) && isFile(id) ? realPathOf(id) : undefined
      return path && !isInstalled(path.replace(this.project.root, '')) ? path : undefined
    }
    return getOrInsert(this.asked, `${request}\0${dirname(importer)}`, () =>
      resolve(request, importer).then(toOwnFile, () => undefined),
    )
  }
}
