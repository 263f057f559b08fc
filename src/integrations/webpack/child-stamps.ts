// webpack's watch mode and caches only track files, but the props that a child gains depend on
// binders anywhere in the project. So each component depends on a stamp (see bundlers/stamps.ts)
// that changes with those props.
import { hash } from 'node:crypto'
import { join } from 'node:path'
import { groupBy } from '../../collections'
import { isComponentFile } from '../../project/files'
import { askedIn, fingerprintOf } from '../../project/files/inputs'
import type { Inputs } from '../../project/files/inputs'
import type { Project } from '../../project/project'
import { writeStamp } from '../bundlers/stamps'

/**
 * Children are hashed into this many stamps. A single stamp would rebuild every component at each
 * change, and one for each child would mean thousands of files.
 */
const STAMPS = 16

export class ChildStamps {
  private readonly stamps: string[]

  constructor(
    private readonly project: Project,
    folder: string,
  ) {
    this.stamps = Array.from({ length: STAMPS }, (_, at) => join(folder, `children-${at}`))
  }

  /** Returns the stamps to add as the dependencies of a module with these inputs. */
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
    return this.stamps.filter((stamp) => {
      const answers = groups.get(stamp)?.map((path) => [path, declarations.in(path)])
      return writeStamp(stamp, fingerprintOf(answers))
    })
  }

  private stampOf(child: string): string {
    return this.stamps[parseInt(hash('sha1', child).slice(0, 2), 16) % STAMPS]
  }
}
