// The tracker of inputs, which decides what an edit makes stale.
import { expect, test } from 'vitest'
import { fingerprintOf } from '../../../src/project/files/inputs'
import { toInputs, Tracker } from '../../../src/project/files/tracker'

/** A world of numbers, with a derived question that counts how often it is worked out. */
function makeWorld() {
  const tracker = new Tracker()
  const world = { tracker, numbers: { a: 1, b: 2 }, runs: 0 }
  const number = tracker.observe('number', (name) => world.numbers[name])
  const isOdd = tracker.derive('isOdd', (name) => (world.runs++, number(name) % 2 === 1))
  const dependencies = new Set()
  tracker.track(dependencies, () => isOdd('a'))
  const inputs = toInputs(dependencies)
  return Object.assign(world, { isOdd, isCurrent: () => tracker.isCurrent(inputs) })
}

test('work stays current while a derived answer stays the same', () => {
  const world = makeWorld()
  world.numbers.a = 3
  world.tracker.recheck('number', 'a')
  expect([world.isCurrent(), world.runs]).toEqual([true, 2])
  world.numbers.a = 4
  world.tracker.recheck('number', 'a')
  expect([world.isCurrent(), world.isOdd('a')]).toEqual([false, false])
})

test('a change is seen only once the tracker is told of it', () => {
  const world = makeWorld()
  world.numbers.a = 2
  expect(world.isCurrent()).toBe(true)
  world.tracker.forgetAll()
  expect(world.isCurrent()).toBe(false)
})

test('an answer that is the same, or that nothing has asked for, starts no new revision', () => {
  const { tracker, numbers } = makeWorld()
  numbers.b = 5
  tracker.recheck('number', 'a')
  tracker.recheck('number', 'b')
  expect(tracker.revision).toBe(0)
})

test('inputs with a question that the tracker lacks are stale', () => {
  expect(makeWorld().tracker.isCurrent(new Map([['["other"]', '']]))).toBe(false)
})

test('different values have different fingerprints', () => {
  const long = 'x'.repeat(40)
  const values = [undefined, null, '', 'null', 0, '0', false, [], [''], long, [long], new Set([1])]
  expect(new Set(values.map(fingerprintOf)).size).toBe(values.length)
})
