import { mkdirSync } from 'node:fs'
import { ROOT } from '../../support/paths.js'
import { OUTSIDE, run } from './shell.js'

export default async function pack() {
  mkdirSync(OUTSIDE, { recursive: true })
  await run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', OUTSIDE)
}
