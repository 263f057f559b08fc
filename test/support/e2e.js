import { afterAll, describe, inject } from 'vitest'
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
