// Maps the objects and functions that the sandbox has created back to their source locations.
import { addTo, memoize } from '../../../collections'
import type { Location } from '../../../diagnostics/diagnostic'
import type * as t from '../../../syntax/ast'
import type { Path } from '../../../syntax/path'
import type { ModuleGraph } from '../../files/graph'
import { isObject, isStandIn } from './stand-in'

/**
 * Returns the text of the comment that is inserted into each function, so that `String(fn)` reveals
 * where the function is defined.
 */
export const positionMarkOf = (
  file: number,
  offset: number,
  line: number,
  column: number,
): string => `__asr ${file} ${offset} ${line} ${column}`

const POSITION_MARK = /__asr (\d+) (\d+) (\d+) (\d+)/

/** An object that was created with a certain key, and that key's location. */
interface KeyOrigin {
  object: object
  location: Location
}

/** The source locations of the object keys and the functions of one run. */
export class Places {
  private readonly byKey = new Map<string, KeyOrigin[]>()

  constructor(private readonly files: string[]) {}

  note(object: object, key: string, location: Location): void {
    addTo(this.byKey, key, { object, location })
  }

  ofFunction(fn: unknown): (Location & { offset: number }) | undefined {
    if (typeof fn !== 'function' || isStandIn(fn)) return undefined
    const mark = POSITION_MARK.exec(String(fn))
    if (!mark) return undefined
    const [file, offset, line, column] = mark.slice(1).map(Number)
    return { file: this.files[file], offset, line, column }
  }

  /**
   * Returns the location of one of the object's keys, unless the object is a copy or built by code.
   */
  ofLiteral(object: object): Location | undefined {
    return Object.keys(object)
      .flatMap((key) => this.byKey.get(key) ?? [])
      .find((written) => written.object === object)?.location
  }

  /**
   * Returns the location where `table[key]` is defined. If `table` is a copy or got the key from a
   * spread, the most similar literal with that key is used.
   */
  ofKey(table: Record<string, unknown>, key: string): Location | undefined {
    const candidates = this.byKey.get(key) ?? []
    const own = candidates.find(({ object }) => object === table)
    if (own) return own.location
    const value = table[key]
    const valueIn = ({ object }: KeyOrigin): unknown => (object as typeof table)[key]
    if (typeof value === 'function') {
      const fn = this.ofFunction(value)
      return (
        candidates.find((each) => valueIn(each) === value)?.location ??
        (fn && { file: fn.file, line: fn.line, column: fn.column })
      )
    }
    const likeness = (each: KeyOrigin): number =>
      Object.keys(each.object).reduce((sum, name) => sum + (name in table ? 1 : -1), 0) +
      Number(isObject(value) || valueIn(each) === value)
    return candidates.toSorted((a, b) => likeness(b) - likeness(a))[0]?.location
  }
}

const functionsByOffset = memoize(
  (program: Path): Map<number, Path<t.Function>> =>
    new Map(
      program.descendants().flatMap((path) => (path.isFunction() ? [[path.node.start, path]] : [])),
    ),
)

/** Returns the AST node of the function at a location that `Places.ofFunction` has returned. */
export const functionAt = (
  graph: ModuleGraph,
  { file, offset }: { file: string; offset: number },
): Path<t.Function> | undefined => functionsByOffset(graph.programOf(file)!).get(offset)
