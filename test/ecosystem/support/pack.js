import { mkdirSync, rmSync } from 'node:fs'
import { ROOT } from '../../support/paths.js'
import { INSTALLS, OUTSIDE, run } from './shell.js'

export default async function pack() {
  rmSync(INSTALLS, { recursive: true, force: true })
  mkdirSync(INSTALLS, { recursive: true })
  await run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', OUTSIDE)
}
