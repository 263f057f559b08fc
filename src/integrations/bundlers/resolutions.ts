// Our resolver answers first, as compiling can't wait. The bundler's then has the last word.
import { dirname, isAbsolute } from 'node:path'
import { getOrInsert } from '../../collections'
import { isFile, isInstalled, realPathOf } from '../../project/files'
import { askedIn, fingerprintOf } from '../../project/files/inputs'
import type { Inputs } from '../../project/files/inputs'
import type { Project } from '../../project/project'

/** The bundler's own resolver. It gives the id of the module, if it finds one. */
export type Resolve = (request: string, importer: string) => Promise<string | undefined>

const NO_FILE = fingerprintOf(undefined)

/** Asks the bundler about each request only once for a folder. */
export class Resolutions {
  private readonly asked = new Map<string, Promise<string | undefined>>()

  constructor(private readonly project: Project) {}

  /**
   * Has the project take the bundler's answers to the imports among `inputs`, and returns whether
   * they were ours. With `onlyDoubtful`, a file that we have found ourselves is taken for right.
   */
  async confirm(inputs: Inputs, resolve: Resolve, { onlyDoubtful = false } = {}): Promise<boolean> {
    const { graph, store } = this.project
    const { resolver } = graph
    const answers = askedIn(inputs, 'import').map(async ([[request, importer], fingerprint]) => {
      // Asking Vite about a package may start its optimizer. If it is none, a child is only slower.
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
