import { afterAll, describe, expect, inject } from 'vitest'
import { launchBrowser, openPage, serveFolder } from './browser.js'

export const describeInBrowser = describe.skipIf(!inject('hasBrowser'))

let browser
const servers = []

afterAll(async () => {
  await (await browser)?.close()
  for (const server of servers) await server.close()
})

export const open = async (url) => openPage(await (browser ??= launchBrowser()), url)

export function closeAfterwards(server) {
  servers.push(server)
  return server
}

export const openFolder = async (folder) => open(closeAfterwards(await serveFolder(folder)).url)

/** Runs each scenario of the behaviour suite that `page` has loaded. */
export async function expectSuiteToPass(page) {
  expect(page.problems).toEqual([])

  const scenarios = await page.evaluate(() => window.suite.names)
  expect(scenarios.length).toBeGreaterThan(50)
  for (const scenario of scenarios) {
    expect
      .soft(await page.evaluate((name) => window.suite.run(name), scenario), scenario)
      .toBeUndefined()
  }
  expect(page.problems).toEqual([])
}
