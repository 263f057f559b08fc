import { resolve } from 'node:path'
import QuickLRU from 'quick-lru'
import { changeTimeOf } from '../../files'
import type { Project, Result } from '../../project/project'
import type { Request } from '../request'

interface Outcome {
  code: string
  result: Result
  isChecked: boolean
  generation: number
  /** The children's files, with the time of their last change. */
  children: Map<string, number>
}

/** A bundler asks for a component's blocks soon after the component. */
const KEPT = 100

/** The latest results, so that a component is compiled once, and not again for each of its blocks. */
export class Outcomes {
  private readonly outcomes = new QuickLRU<string, Outcome>({ maxSize: KEPT })

  clear(): void {
    this.outcomes.clear()
  }

  transform(project: Project, code: string, request: Request, dependencies: Set<string>): Result {
    const { outcomes } = this
    const key = resolve(request.file)
    const known = outcomes.get(key)
    const isCurrent =
      known?.code === code &&
      (known.isChecked || request.skipsCheck) &&
      !request.isComponentScript &&
      known.generation === project.store.generation &&
      [...known.children].every(([file, time]) => changeTimeOf(file) === time)
    if (isCurrent) {
      for (const file of known.children.keys()) dependencies.add(file)
      return known.result
    }

    const result = project.transform(code, request.file, { ...request, dependencies })
    if (/\.vue$/i.test(key)) {
      outcomes.set(key, {
        code,
        result,
        isChecked: !request.skipsCheck,
        generation: project.store.generation,
        children: new Map(Array.from(dependencies, (file) => [file, changeTimeOf(file)])),
      })
    }
    return result
  }
}
