// webpack's watch mode and its caches know only files, while the props that a child gains rest on
// binders anywhere in the project. So each component depends on a stamp file that changes with them.
import { hash } from 'node:crypto'
import { join } from 'node:path'
import { isComponentFile } from '../../project/children/mentions'
import { groupBy } from '../../collections'
import { askedIn, fingerprintOf } from '../../project/files/inputs'
import type { Inputs } from '../../project/files/inputs'
import type { Project } from '../../project/project'
import { writeStamp } from '../bundlers/stamps'

/** One stamp for all would rebuild every component at a change, and one for each would be thousands of files. */
const STAMPS = 16

export class ChildStamps {
  constructor(
    private readonly project: Project,
    private readonly folder: string,
  ) {}

  /** The stamps that a module with those inputs is to depend on. */
  dependenciesOf(inputs: Inputs): string[] {
    const children = [...askedIn(inputs, 'declared'), ...askedIn(inputs, 'obstacle')]
    return [...new Set(children.map(([[child]]) => this.stampOf(child)))]
  }

  /** Writes the stamps, and returns those that have changed. */
  update(): string[] {
    const { parents, declarations } = this.project.children
    const bound = parents.mentions
      .files()
      .filter((path) => isComponentFile(path) && declarations.in(path).length)
    const groups = groupBy(bound, (path) => this.stampOf(path))
    return Array.from({ length: STAMPS }, (_, at) => this.stampAt(at)).filter((stamp) => {
      const answers = groups.get(stamp)?.map((path) => [path, declarations.in(path)])
      return writeStamp(stamp, fingerprintOf(answers))
    })
  }

  private stampOf(child: string): string {
    return this.stampAt(hash('sha1', child, 'buffer')[0] % STAMPS)
  }

  private stampAt(index: number): string {
    return join(this.folder, `children-${index}`)
  }
}
