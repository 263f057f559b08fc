import { beforeAll, expect, test } from 'vitest'
import { serveFolder } from '../support/browser.js'
import { closeAfterwards, describeInBrowser, open } from '../support/e2e.js'
import { buildOriginalApp, ROUTES, runSpec, specNames } from '../support/original-app.js'

describeInBrowser('the test app of vuex-asr 0.7.52', () => {
  const urls = {}
  beforeAll(async () => {
    const builds = {
      vue3: { version: 3 },
      vue2: { version: 2 },
      original: { version: 2, runtime: true },
    }
    for (const [name, build] of Object.entries(builds)) {
      urls[name] = closeAfterwards(await serveFolder(await buildOriginalApp(build))).url
    }
  })

  test.for(specNames())('passes its own %s on Vue 3', async (name) => {
    const page = await open('about:blank')
    await runSpec(name, page, urls.vue3)
    expect(page.problems).toEqual([])
  })

  test("shows the store's values on its Sandbox page on Vue 3", async () => {
    const page = await open(`${urls.vue3}#/sandbox`)
    await expect
      .poll(() => page.locator('#sandbox p').allInnerTexts())
      .toEqual([
        'another message in the root of the store',
        'Joris',
        'Wenting',
        'jahoeee, this is it!',
        'someLocalComputed is still here!!',
      ])
    expect(page.problems).toEqual([])
  })

  async function textsOf(url) {
    const page = await open('about:blank')
    // Its actions commit after a second.
    await page.clock.install()
    await page.goto(url)
    await page.locator('#app p').first().waitFor()
    const read = () =>
      page
        .locator('#app p, #app input')
        .evaluateAll((nodes) => nodes.map((node) => node.value ?? node.textContent))
    const texts = [await read()]
    for (const [at, input] of (await page.locator('input').all()).entries()) {
      await input.fill(`typed ${at}`)
      await input.press('End')
      await page.clock.runFor(1500)
      texts.push(await read())
      expect(texts.at(-1).filter((text) => text === `typed ${at}`).length).toBeGreaterThan(1)
    }
    return { texts, problems: page.problems }
  }

  test.for(ROUTES)('shows on Vue 2 what the original shows: %s', async (route) => {
    const [ours, theirs] = [
      await textsOf(`${urls.vue2}#/${route}`),
      await textsOf(`${urls.original}#/${route}`),
    ]
    expect(ours.texts).toEqual(theirs.texts)
    expect(ours.problems).toEqual([])
  })
})
