// The parts of the Vite plugin that compile in the bundler's thread: for a dev server, and for a
// build in watch mode. A one-off build never loads this file, nor the compiler behind it.
import type { Job } from '../../project/config'
import { Build } from '../bundlers/build'
import type { Runner } from '../bundlers/hooks'
import { RollupRunner } from '../bundlers/rollup'
import type { Server, Servers } from './servers'
import { ServingRunner } from './serving'

export function createRunner(
  job: Job,
  { name, config }: { name?: string; config: Server['config'] },
  servers: Servers,
): Runner {
  const build = new Build(job)
  if (config.command !== 'serve') return new RollupRunner(build, !!config.build.sourcemap)
  const runner = new ServingRunner(build, servers, config.server.watch !== null)
  servers.addRunner(runner, config, !name || name === 'client')
  return runner
}
