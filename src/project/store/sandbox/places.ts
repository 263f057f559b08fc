import { addTo } from '../../../collections'
import type { Location } from '../../../diagnostics/diagnostic'
import { isObject, isStandIn } from './stand-in'

/** A function's own text says where it is written. */
export const positionMarkOf = (
  file: number,
  offset: number,
  line: number,
  column: number,
): string => `__asr ${file} ${offset} ${line} ${column}`

const POSITION_MARK = /__asr (\d+) (\d+) (\d+) (\d+)/

interface Written {
  object: object
  location: Location
}

/** Where the keys and the functions of a run are written. */
export class Places {
  private readonly byKey = new Map<string, Written[]>()

  constructor(private readonly files: string[]) {}

  note(object: object, key: string, location: Location): void {
    addTo(this.byKey, key, { object, location })
  }

  ofFunction(fn: unknown): (Location & { offset: number }) | undefined {
    const [found, file, offset, line, column] =
      (typeof fn === 'function' && !isStandIn(fn) && POSITION_MARK.exec(String(fn))) || []
    return found
      ? { file: this.files[+file], offset: +offset, line: +line, column: +column }
      : undefined
  }

  /** Where one of its keys is, if `object` itself was written out. */
  ofLiteral(object: object): Location | undefined {
    return Object.keys(object)
      .flatMap((key) => this.byKey.get(key) ?? [])
      .find((written) => written.object === object)?.location
  }

  /** `table` may be a copy, or hold what was spread into it. Then the literal most like it counts. */
  ofKey(table: Record<string, unknown>, key: string): Location | undefined {
    const candidates = this.byKey.get(key) ?? []
    const own = candidates.find(({ object }) => object === table)
    if (own) return own.location
    const value = table[key]
    const valueIn = ({ object }: Written): unknown => (object as typeof table)[key]
    if (typeof value === 'function') {
      const fn = this.ofFunction(value)
      return (
        candidates.find((each) => valueIn(each) === value)?.location ??
        (fn && { file: fn.file, line: fn.line, column: fn.column })
      )
    }
    const likeness = (each: Written): number =>
      Object.keys(each.object).reduce((sum, name) => sum + (name in table ? 1 : -1), 0) +
      Number(isObject(value) || valueIn(each) === value)
    return candidates.toSorted((a, b) => likeness(b) - likeness(a))[0]?.location
  }
}
