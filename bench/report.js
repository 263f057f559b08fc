export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

const format = (value) => value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 })

export function printRow(work, result, figures, verdict = '') {
  console.log(
    `${work.padEnd(58)} ${result.padStart(8)}  ${figures.padEnd(30)} ${verdict}`.trimEnd(),
  )
}

export const verdictOf = (isMet, target) => `${isMet ? 'meets' : 'MISSES'} ${target}`

/** Prints the median of the rounds' ratios, which holds when the machine's speed drifts. */
export function printRatio(work, [ours, theirs], unit, { atMost, atLeast } = {}) {
  const ratio = median(ours.map((value, round) => value / theirs[round]))
  const verdict = atMost
    ? verdictOf(ratio <= atMost, `${atMost}× at most`)
    : atLeast
      ? verdictOf(ratio >= atLeast, `${atLeast}× at least`)
      : ''
  printRow(
    work,
    `${ratio.toFixed(2)}×`,
    `${format(median(ours))} / ${format(median(theirs))} ${unit}`,
    verdict,
  )
}

/** Rotates, and turns round after each full rotation, so that no side always follows another. */
export function orderOf(count, round) {
  const order = Array.from({ length: count }, (_, step) => (round + step) % count)
  return count > 2 && Math.floor(round / count) % 2 ? order.reverse() : order
}

/** Runs `measure` for each side in turn. Returns each side's results. */
export async function interleave(sides, rounds, measure) {
  const results = sides.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const at of orderOf(sides.length, round)) results[at].push(await measure(sides[at]))
  }
  return results
}
