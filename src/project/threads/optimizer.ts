// A worker's run is usually too short for V8's optimizing compiler, which then takes more processor
// time than it saves, and takes it from the bundler. docs/performance.md has the figures.
import type * as Inspector from 'node:inspector'
import { lazy } from '../../lazy'

const inspector = lazy<typeof Inspector>('node:inspector')

/** The length of a run from which the optimizer pays for itself. */
const SHORT_RUN_MS = 3000

/**
 * Turns the optimizer off for the start of this thread's run. V8's flags would apply to the whole
 * process, but counting calls for coverage has that documented effect on one thread alone.
 */
export function postponeOptimizer(): void {
  try {
    const session = new (inspector().Session)()
    session.connect()
    session.post('Profiler.enable')
    session.post('Profiler.startPreciseCoverage', { callCount: true })
    setTimeout(() => session.disconnect(), SHORT_RUN_MS).unref()
  } catch {
    // Without an inspector, as under Node's permission model, the optimizer simply stays on.
  }
}
