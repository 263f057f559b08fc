import { join } from 'node:path'
import { build, createServer } from 'vite'
import { expect, test, vi } from 'vitest'
import { closeAfterwards, describeInBrowser, open, openFolder } from '../support/e2e.js'
import { makeProject, ROOT } from '../support/paths.js'
import { WITHOUT_TIMINGS } from '../support/toolchains.js'

const root = join(ROOT, 'examples/vite-app')

const WAYS = {
  async 'vite dev'(customLogger) {
    vi.stubEnv('NODE_ENV', 'development')
    const server = await createServer({
      root,
      customLogger,
      cacheDir: makeProject({}),
      server: { host: '127.0.0.1', port: 0 },
    })
    await closeAfterwards(server).listen()
    return open(server.resolvedUrls.local[0])
  },
  async 'vite build'(customLogger) {
    vi.stubEnv('NODE_ENV', 'production')
    const outDir = makeProject({})
    await build({
      root,
      customLogger,
      build: { outDir, emptyOutDir: true, rolldownOptions: WITHOUT_TIMINGS },
    })
    return openFolder(outDir)
  },
}

describeInBrowser('the example', () => {
  test.for(Object.keys(WAYS))('works under %s', async (way) => {
    const complaints = []
    const complain = (message) => complaints.push(message)
    const page = await WAYS[way]({
      info() {},
      clearScreen() {},
      warn: complain,
      warnOnce: complain,
      error: complain,
    })
    const click = (name) => page.getByRole('button', { name }).click()
    const tasks = () => page.locator('.check:visible').allInnerTexts()

    await page.getByLabel('Name').fill('Grace')
    await page.getByLabel('City').fill('Arlington')
    expect(await page.innerText('h1')).toBe('Hello, Grace from Arlington')

    const add = page.getByRole('button', { name: 'Add', exact: true })
    expect(await add.evaluate((each) => getComputedStyle(each).color)).toBe('rgb(255, 255, 255)')

    await page.getByLabel('Ship it').check()
    expect(await page.innerText('footer span')).toBe('1 of 3 done')
    await click('Clear done')
    await page.getByLabel('Filter').fill('mixin')
    expect(await tasks()).toEqual(['Remove the global mixin'])
    await page.getByLabel('Filter').fill('nothing')
    expect(await page.innerText('.empty')).toBe('No task matches the filter.')
    await page.getByLabel('Filter').fill('')

    await click('Home')
    await page.getByLabel('New task').fill('Cook')
    await page.keyboard.press('Enter')
    expect(await tasks()).toEqual(['Water the plants', 'Cook'])
    await click('Profile')
    expect(await page.getByLabel('Name').isVisible()).toBe(false)

    expect((await page.locator('.log b').allInnerTexts()).reverse()).toEqual([
      'asr/set',
      'asr/set',
      'asr/set',
      'Work/clearDone',
      'asr/set',
      'Home/append',
      'local/panel-Profile/toggle',
    ])

    await click('Profile')
    await page.setViewportSize({ width: 360, height: 700 })
    for (const label of ['Name', 'New task']) await page.getByLabel(label).fill('w'.repeat(200))
    await page.keyboard.press('Enter')
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    expect([...page.problems, ...complaints]).toEqual([])
  })
})
