import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { ROOT } from './paths.js'

export const CLI = join(ROOT, 'dist/cli.js')

export const vuexAsr = (cwd, args, env = {}) =>
  spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, ...env },
  })

export function checkJson(cwd, ...args) {
  const { stdout, status } = vuexAsr(cwd, ['check', '--json', ...args])
  return { status, ...JSON.parse(stdout) }
}
