import { launchBrowser } from './browser.js'

export default async function setUp(project) {
  try {
    await (await launchBrowser()).close()
    project.provide('hasBrowser', true)
  } catch (error) {
    const message = `No Chromium or Chrome could be started. Install one, or set CHROME_PATH.\n${error.message}`
    if (process.env.CI === 'true') throw new Error(message, { cause: error })
    project.provide('hasBrowser', false)
    const shout = () =>
      console.warn(
        `\n${'!'.repeat(72)}\nTHE BROWSER TESTS ARE SKIPPED. ${message}\n${'!'.repeat(72)}\n`,
      )
    shout()
    return shout
  }
}
