// Installs what is missing or outdated, and builds the package if its source has changed.
// `--tests` adds Vue 2's tooling, and a Chromium where there is none.
import { execSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const isForTests = process.argv.includes('--tests')
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0
const run = (command, cwd) => execSync(command, { cwd, stdio: 'inherit' })

for (const folder of isForTests ? [root, join(root, 'test/vue2')] : [root]) {
  const installedAt = changedAt(join(folder, 'node_modules/.package-lock.json'))
  if (installedAt < changedAt(join(folder, 'package-lock.json')))
    run('npm ci --ignore-scripts --include=dev', folder)
}

const changesIn = (folder) =>
  ['.', ...readdirSync(join(root, folder), { recursive: true })].map((name) =>
    changedAt(join(root, folder, name)),
  )
const CONFIGS = [
  'package.json',
  'tsdown.config.ts',
  'tsconfig.json',
  'node_modules/.package-lock.json',
]
const inputs = [
  ...CONFIGS.map((name) => changedAt(join(root, name))),
  ...['src', 'scripts'].flatMap(changesIn),
]
// A build empties `dist` first and writes the command near its end.
if (changedAt(join(root, 'dist/cli.js')) <= Math.max(...inputs)) run('npm run build', root)
if (isForTests) run('node scripts/install-browser.js', root)

// The example takes this package from here, and all others from the folder above.
const link = join(root, 'examples/vite-app/node_modules/unplugin-vuex-asr')
if (!existsSync(link) || realpathSync(link) !== realpathSync(root)) {
  mkdirSync(join(link, '..'), { recursive: true })
  rmSync(link, { force: true, recursive: true })
  symlinkSync(root, link, 'junction')
}
