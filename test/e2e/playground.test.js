import { beforeAll, expect, test } from 'vitest'
import { describeInBrowser, open } from '../support/e2e.js'
import { appIn, linkTo, logOf, SERVERS, shows, write } from '../support/playground.js'

describeInBrowser('the playground', () => {
  let url
  beforeAll(async () => (url = await SERVERS.built()))

  async function openPreset(label) {
    const page = await open(url)
    await page.selectOption('#preset', { label })
    return page
  }

  test.for([
    ['A model', 'setState(', 'asr/set {"path":["profile","nickname"],"value":"Eve"}'],
    ['The same binder on Pinia', 'mapWritableState', 'profile (direct) {"nickname":"Eve"}'],
  ])('%s compiles, with its changes marked, and runs', async ([label, added, commit]) => {
    const page = await openPreset(label)
    await expect
      .poll(async () => (await page.locator('#output ins').allInnerTexts()).join(''))
      .toContain(added)
    await appIn(page).locator('input').fill('Eve')
    await shows(page, 'Hello, Eve!')
    await expect.poll(() => logOf(page)).toEqual([commit])
    expect(await page.locator('#diagnostics li').count()).toBe(0)
    expect(page.problems).toEqual([])
  })

  test.for([
    [
      'A deep form',
      'Add tea',
      'bread, tea to Oslo',
      'asr/set {"path":["order","items"],"value":["bread","tea"]}',
    ],
    ['A local module', 'Add one', '1 so far', 'local/counter/add'],
  ])('%s runs', async ([label, name, text, commit]) => {
    const page = await openPreset(label)
    await appIn(page).getByRole('button', { name }).click()
    await shows(page, text)
    await expect.poll(() => logOf(page)).toEqual([commit])
    expect(await page.locator('#diagnostics li').count()).toBe(0)
  })

  test('a misspelt name is marked at its place, until the store has it', async () => {
    const page = await openPreset('A misspelt name')
    await expect
      .poll(() => page.innerText('#diagnostics'))
      .toMatch(/^Parent.vue:11:29 .*Did you mean "profile\/nickname"\?/)
    expect(await page.innerText('#source .cm-lintRange')).toBe('nicknmae')
    await write(
      page,
      'store.js',
      `import { defineStore } from 'pinia'
      export const use = defineStore('profile', { state: () => ({ nicknmae: '', greeting: 'edited' }), actions: { forget() {} } })`,
    )
    await shows(page, 'edited')
    expect(await page.innerText('#diagnostics')).toBe('')
  })

  test("an error in a binder, and a store that throws, are shown, and don't stop the next edit", async () => {
    const page = await open(url)
    await write(page, 'store.js', `throw new Error('no store today')`)
    await expect
      .poll(() => page.innerText('#diagnostics'))
      .toBe('store.js:1:1 Error: no store today')
    await write(page, 'Parent.vue', `<template><a-b asr-bind-state="a b" /></template>`)
    await expect.poll(() => page.innerText('#diagnostics')).toContain('A comma is missing')
  })

  test('a link holds the files, whose code runs only after a click', async () => {
    const first = await openPreset('A deep form')
    await write(first, 'Child.vue', '<template><p>Für {{ order.address.city }}</p></template>')
    await first.click('#share')
    const page = await open(first.url())
    await expect.poll(() => page.innerText('#output')).toContain('deepModel')
    expect(await page.locator('iframe').count()).toBe(0)
    await page.click('#run')
    await shows(page, 'Für Oslo')
  })

  test("the user's code reaches neither the page nor a server, and its messages stay text", async () => {
    const markup = '<img id="injected" src="x">'
    const page = await open(
      url +
        linkTo({
          'Parent.vue': `<template><a-b asr-bind-state='${markup.replace(/[ "]/g, '_')} AS a' /></template>`,
          'Child.vue': '<template><p /></template>',
          'store.js': `try { parent.document.title = 'reached' } catch { console.warn('${markup}') }
        fetch('${url}').catch(() => console.warn('no fetch'))`,
        }),
    )
    await page.click('#run')
    await expect.poll(() => logOf(page)).toEqual(expect.arrayContaining([markup, 'no fetch']))
    expect([await page.title(), await page.locator('#injected').count()]).toEqual([
      'vuex-asr playground',
      0,
    ])
  })

  test("asks for nothing but its own files, and works by keyboard at a phone's width", async () => {
    const page = await open('about:blank')
    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    await page.setViewportSize({ width: 360, height: 700 })
    await page.goto(url)
    await shows(page, 'Hello, Ada!')
    expect(requests.filter((each) => !each.startsWith(url))).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)

    const stops = []
    while (stops.at(-1) !== 'The running app' && stops.length < 20) {
      await page.keyboard.press('Tab')
      // The sandboxed frame runs in another process, so nothing has the focus while it passes there.
      await page.waitForFunction(() => document.activeElement !== document.body)
      stops.push(
        await page.evaluate(() =>
          (({ ariaLabel, title, id, textContent }) => ariaLabel || title || id || textContent)(
            document.activeElement,
          ),
        ),
      )
    }
    expect(stops).toEqual([
      'preset',
      'share',
      'guide',
      'Parent.vue',
      'Child.vue',
      'store.js',
      'Parent.vue, as you write it',
      'Parent.vue, as it is compiled',
      'The running app',
    ])
    await appIn(page).locator('input:focus').waitFor()
    await page.keyboard.type('Eve')
    await shows(page, 'Hello, Eve!')
  })

  test('says what a binder is, and leads to the guide', async () => {
    const page = await open(url)
    expect(await page.innerText('header p')).toContain('A binder is an attribute')
    await page.goto(new URL(await page.getAttribute('#guide', 'href'), url).href)
    await page.getByRole('link', { name: 'Bind a component' }).first().click()
    await expect.poll(() => page.innerText('h1')).toBe('Bind a component')
  })
})
