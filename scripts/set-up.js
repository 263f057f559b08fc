// Installs what is missing or outdated, and builds the package.
// `--tests` adds Vue 2's tooling, and a Chromium where there is none.
import { execSync } from 'node:child_process'
import { existsSync, mkdirSync, rmSync, statSync, symlinkSync } from 'node:fs'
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
run('npm run build', root)
if (isForTests) run('node scripts/install-browser.js', root)

// The example takes this package from here, and all others from the folder above.
const link = join(root, 'examples/vite-app/node_modules/unplugin-vuex-asr')
if (!existsSync(link)) {
  mkdirSync(join(link, '..'), { recursive: true })
  rmSync(link, { force: true })
  symlinkSync(root, link, 'junction')
}
