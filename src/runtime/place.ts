import type { Accessors, Host } from './types'

/**
 * A place is a value together with the function that writes it. As with a ref, `place.value` can be
 * the target of a `v-model`. Reading it returns the value from when the place was created.
 */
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

/** Returns a writable computed property that calls `find` for its place at each read and write. */
export const changing = (find: (host: Host) => Place): Accessors => ({
  get(this: Host) {
    return find(this).value
  },
  set(this: Host, value: unknown) {
    find(this).value = value
  },
})
