// Installs a Chromium for the tests and the benchmark, unless the machine has one.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { findBrowser } from '../test/support/browser.js'

const RELEASE = '/etc/os-release'
// Ubuntu's package of that name only installs a snap, which a container can't run.
const isDebian = existsSync(RELEASE) && /^ID=debian$/m.test(readFileSync(RELEASE, 'utf8'))

const command =
  isDebian && process.getuid() === 0
    ? 'apt-get update -qq && apt-get install -qq --no-install-recommends chromium'
    : 'npx playwright-core install --no-shell chromium'

if (!findBrowser()) {
  console.log(`No Chromium or Chrome was found, so this runs: ${command}`)
  try {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
    execSync(command, { env, stdio: 'inherit' })
  } catch {
    // Most tests need no browser, and those that do say what is missing.
    console.warn('Chromium could not be installed.')
  }
}
