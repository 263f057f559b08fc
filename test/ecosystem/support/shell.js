import { execFile, spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import manifest from '../../../package.json' with { type: 'json' }
import { ROOT } from '../../support/paths.js'

/** Away from the checkout's node_modules. It stays, so that the next run installs little. */
export const OUTSIDE = join(
  tmpdir(),
  `vuex-asr-${createHash('sha1').update(ROOT).digest('hex').slice(0, 8)}`,
)
/** Holds the installs that the apps of one run share. */
export const INSTALLS = join(OUTSIDE, 'installs')
export const TARBALL = join(OUTSIDE, `${manifest.name}-${manifest.version}.tgz`)

// What npm and Vitest have set would steer the commands under test.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_(registry|cafile|proxy|https))|VITEST|TEST$|NODE_(ENV|PATH)$|(MODE|DEV|PROD|SSR|BASE_URL)$)/.test(
          name,
        ),
    ),
  ),
  NO_COLOR: '1',
  NUXT_TELEMETRY_DISABLED: '1',
}

/** Gives all that the command printed, and throws that if it fails. */
export const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 }).then(
    ({ stdout, stderr }) => stdout + stderr,
    (error) => Promise.reject(new Error(error.message + error.stdout)),
  )

async function freePort() {
  const server = createServer()
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Runs a script that serves on the loopback address, at the port in `PORT`, until it answers. */
export async function serve(cwd, script) {
  const port = await freePort()
  const child = spawn('npm', ['run', script], {
    cwd,
    env: { ...env, HOST: '127.0.0.1', PORT: port },
    detached: true,
  })
  const server = {
    url: `http://127.0.0.1:${port}/`,
    output: '',
    close() {
      if (!server.isClosed && child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
      server.isClosed = true
    },
  }
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (server.output += text))

  for (let tries = 0; tries < 480 && child.exitCode === null; tries++) {
    const response = await fetch(server.url, { headers: { accept: 'text/html' } }).catch(() => {})
    if (response?.ok) return server
    await new Promise((resolve) => setTimeout(resolve, 250))
  }
  server.close()
  throw new Error(`npm run ${script} serves nothing.\n${server.output}`)
}
