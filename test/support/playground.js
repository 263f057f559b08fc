import { join } from 'node:path'
import { build, createServer } from 'vite'
import { expect, vi } from 'vitest'
import { serveFolder } from './browser.js'
import { closeAfterwards } from './e2e.js'
import { makeProject, ROOT } from './paths.js'

const root = join(ROOT, 'playground')

/** Each gives the playground's address. */
export const SERVERS = {
  async built() {
    vi.stubEnv('NODE_ENV', 'production')
    const outDir = makeProject({})
    await build({
      root,
      logLevel: 'warn',
      build: { outDir: join(outDir, 'any/folder'), emptyOutDir: false },
    })
    return `${closeAfterwards(await serveFolder(outDir)).url}any/folder/`
  },
  async 'in the dev server'() {
    vi.stubEnv('NODE_ENV', 'development')
    const server = await createServer({
      root,
      logLevel: 'silent',
      cacheDir: makeProject({}),
      server: { host: '127.0.0.1', port: 0 },
    })
    await closeAfterwards(server).listen()
    return server.resolvedUrls.local[0]
  },
}

export const appIn = (page) => page.frameLocator('iframe')
export const logOf = (page) => page.locator('#log li').allInnerTexts()
export const linkTo = (files) => `#${Buffer.from(JSON.stringify(files)).toString('base64')}`
export const show = (page, file) => page.getByRole('button', { name: file, exact: true }).click()

export const shows = (page, text) =>
  expect.poll(() => appIn(page).locator('p').allInnerTexts()).toEqual([text])

/** With the editor's own selection, as it drops the one that `fill` makes if a run ends just then. */
export async function write(page, file, text) {
  await show(page, file)
  await page.press('#source .cm-content', 'ControlOrMeta+a')
  await page.keyboard.insertText(text)
}
