import type { Accessors, Host } from './types'

/** A value and the way to write it. Like a ref, it can stand in a `v-model`. */
export class Place {
  constructor(
    private readonly current: unknown,
    private readonly write: (value: unknown) => void,
  ) {}

  get value(): unknown {
    return this.current
  }

  set value(value: unknown) {
    this.write(value)
  }
}

export const writable = (value: unknown, write: (value: unknown) => void): Place =>
  new Place(value, write)

/** A computed property whose place depends on the instance. */
export const changing = (find: (host: Host) => Place): Accessors => ({
  get(this: Host) {
    return find(this).value
  },
  set(this: Host, value: unknown) {
    find(this).value = value
  },
})
