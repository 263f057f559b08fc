// The playground with code of one's own: work that must last, and mistakes that must be explained.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../support/browser.js'
import { describeInBrowser } from '../support/e2e.js'
import { ROOT } from '../support/paths.js'
import { appIn, linkTo, logOf, SERVERS, show, shows, write } from '../support/playground.js'

/** The frame then shares the page's thread, as it does on most phones. */
const WITHOUT_ISOLATION = [
  '--disable-site-isolation-trials',
  '--disable-features=IsolateSandboxedIframes',
]

const preset = (path) => readFileSync(join(ROOT, 'playground/presets', path), 'utf8')
const STORE = preset('model/store.js')
const PINIA = {
  'Parent.vue': preset('model/Parent.vue'),
  'Child.vue': preset('model/Child.vue'),
  'store.js': preset('pinia/store.js'),
}
const saying = (text) => `<template><p>${text}</p></template>`
const sourceOf = (page) => page.innerText('#source .cm-content')
const reports = (page, text) => expect.poll(() => page.innerText('#diagnostics')).toMatch(text)

describeInBrowser.each(Object.keys(SERVERS))('the playground, %s', (way) => {
  let url, browser
  beforeAll(async () => {
    url = await SERVERS[way]()
    browser = await launchBrowser(WITHOUT_ISOLATION)
  })
  afterAll(() => browser.close())

  async function open(hash = '', options = {}) {
    const context = await browser.newContext(options)
    onTestFinished(() => context.close())
    const page = await context.newPage()
    await page.goto(url + hash)
    if (!hash) await shows(page, 'Hello, Ada!')
    return page
  }

  test('edits outlast a reload, also after a link was copied', async () => {
    const page = await open()
    await page.click('#share')
    await expect.poll(() => page.innerText('#status')).not.toBe('')
    await write(page, 'Parent.vue', saying('mine'))
    expect(await page.innerText('#status')).toBe('')
    await page.reload()
    await shows(page, 'mine')
  })

  test('each example keeps its edits, until they are discarded, which can be undone', async () => {
    const page = await open()
    await write(page, 'Parent.vue', saying('mine'))
    await page.press('#preset', 'ArrowDown')
    await shows(page, 'Coming: Ada')
    await page.selectOption('#preset', { label: 'A model (edited)' })
    await shows(page, 'mine')
    page.once('dialog', (dialog) => dialog.accept())
    await page.click('#reset')
    await shows(page, 'Hello, Ada!')
    await page.press('#source .cm-content', 'ControlOrMeta+z')
    await shows(page, 'mine')
  })

  test('undo works after a look at another file', async () => {
    const page = await open()
    const text = await sourceOf(page)
    await page.press('#source .cm-content', 'ControlOrMeta+a')
    await page.keyboard.press('Delete')
    await show(page, 'store.js')
    await show(page, 'Parent.vue')
    await page.press('#source .cm-content', 'ControlOrMeta+z')
    expect(await sourceOf(page)).toBe(text)
  })

  test("a second tab's edits arrive in the first", async () => {
    const page = await open()
    const second = await page.context().newPage()
    await second.goto(url)
    await write(second, 'Parent.vue', saying('theirs'))
    await expect.poll(() => sourceOf(page)).toBe(saying('theirs'))
  })

  test('a link replaces no work, and its edited code still waits after a reload', async () => {
    const page = await open()
    await write(page, 'Parent.vue', saying('mine'))
    await page.goto(url + linkTo(PINIA))
    await page.locator('#consent').waitFor()
    await write(page, 'Parent.vue', saying('linked'))
    await expect.poll(() => page.innerText('#preset')).toContain('Link 1 (edited)')
    await page.reload()
    await expect.poll(() => page.innerText('#consent')).toContain('came with a link')
    expect([await sourceOf(page), await page.locator('iframe').count()]).toEqual([
      saying('linked'),
      0,
    ])
    await page.selectOption('#preset', { label: 'A model (edited)' })
    await shows(page, 'mine')
  })

  test.for([
    ['the store', `\nwhile (true) {}\n${STORE}`, 2],
    ['a mutation', STORE.replace('state.nickname = nickname', 'for (;;);'), 9],
    [
      'an async action',
      STORE.replace(`({ commit }) => commit('rename', '')`, 'async () => { while (true) await 0 }'),
      12,
    ],
  ])('an endless loop in %s is stopped, and not run again unasked', async ([where, text, line]) => {
    const page = await open()
    await write(page, 'store.js', `${text.replace('Hello', 'Hi')}`)
    if (where !== 'the store') {
      await shows(page, 'Hi, Ada!')
      await appIn(page)
        .getByRole('button')
        .evaluate((button) => void setTimeout(() => button.click()))
    }
    await reports(page, new RegExp(`^store.js:${line}:\\d+ This ran for a second`))
    await page.reload()
    await expect.poll(() => page.innerText('#consent')).toContain("didn't finish")
    expect(await page.locator('iframe').count()).toBe(0)
    await write(page, 'store.js', STORE)
    await page.click('#run')
    await shows(page, 'Hello, Ada!')
  })

  test.for([
    [
      'Parent.vue',
      '<template>\n  <div>\n</template>',
      /^Parent.vue:2:3 Element is missing end tag/,
    ],
    [
      'Parent.vue',
      '<template>\n  <p>{{ a + }}</p>\n</template>',
      /^Parent.vue:2:\d+ .*Unexpected token/,
    ],
    [
      'Parent.vue',
      '<template>\n  <p asr-bind-state="count />\n</template>',
      /^Parent.vue:\d:\d+ \w/,
    ],
    [
      'Child.vue',
      `<script setup>\nconst a = 'one\n</script>`,
      /^Child.vue:2:11 Unterminated string/,
    ],
    [
      'Child.vue',
      `<template><p /></template>\n<style>\np { color: red\n</style>`,
      /^Child.vue:3:1 Unclosed block/,
    ],
    [
      'Child.vue',
      `<script setup>\n\nmissing()\n</script>`,
      /^Child.vue:3:1 ReferenceError: missing/,
    ],
    [
      'Child.vue',
      `<template>\n  <p>\n    {{ a.b }}\n  </p>\n</template>`,
      /^Child.vue:3:5 TypeError/,
    ],
    [
      'Parent.vue',
      PINIA['Parent.vue'].replace('components:', 'data: () => lost,\ncomponents:'),
      /^Parent.vue:5:3 ReferenceError: lost/,
    ],
    ['store.js', STORE.replace(`'Ada'`, `'Ada`), /^store.js:5:\d+ Unterminated string/],
    [
      'store.js',
      STORE.replace('{ profile }', '{ profil }'),
      /^store.js:15:1 ReferenceError: profil/,
    ],
    [
      'store.js',
      STORE.replace(`commit('rename'`, `commit('renam'`),
      /^store.js:12:\d+ .*Did you mean "[\w/]*rename"/,
    ],
    [
      'store.js',
      PINIA['store.js'].replace('this.nickname', 'this.nicknam'),
      /^store.js:8:\d+ .*Did you mean "[\w/]*nickname"/,
    ],
    ['store.js', STORE.replace('export default ', ''), /^store.js:1:1 This file exports no store/],
  ])('%$: a mistake in %s is given with its place, and marked', async ([file, text, expected]) => {
    const page = await open()
    await write(page, file, text)
    await reports(page, expected)
    expect(await page.locator('#source :is(.cm-lintRange, .cm-lintPoint)').count()).toBeGreaterThan(
      0,
    )
  })

  const parentThat = (code, template = '<p>up</p>') =>
    `<script setup>
import { onMounted } from 'vue'
import store from './store.js'
${code}
</script><template>${template}</template>`

  test.for([
    ['commits', `store.commit('profile/rename', 'x')`],
    ['logs', `console.warn('x'); console.log('y')`],
  ])('an endless loop that %s gets the same message', async ([, statement]) => {
    const page = await open()
    await write(page, 'Parent.vue', parentThat(`onMounted(() => { for (;;) { ${statement} } })`))
    await reports(page, /This ran for a second/)
    expect(await logOf(page)).toHaveLength(200)
    expect(await page.innerText('#stopped')).toContain("isn't running")
  })

  test('an edited example still runs after it was passed in the list', async () => {
    const page = await open()
    await write(page, 'Parent.vue', saying('mine'))
    await page.selectOption('#preset', { label: 'A deep form' })
    await page.locator('#preset').evaluate((list) => {
      for (const at of [0, 1, 0]) {
        list.selectedIndex = at
        list.dispatchEvent(new Event('change'))
      }
    })
    await shows(page, 'mine')
  })

  test('a form without .prevent stays, with a hint', async () => {
    const page = await open()
    const form = `<form asr-bind-actions="profile/forget ON submit"><button>Send</button></form>`
    await write(page, 'Parent.vue', parentThat('', `${form}<p>up</p>`))
    await appIn(page).getByRole('button', { name: 'Send' }).click()
    await expect.poll(() => logOf(page)).toContainEqual(expect.stringContaining('submit.prevent'))
    await shows(page, 'up')
  })

  test('two errors both show, and each only once', async () => {
    const page = await open()
    const code = `for (const at of [1, 2]) onMounted(() => first())\nonMounted(() => second())`
    await write(page, 'Parent.vue', parentThat(code))
    await expect
      .poll(() => page.locator('#diagnostics li').allInnerTexts())
      .toEqual([expect.stringContaining('first'), expect.stringContaining('second')])
  })

  test('a link stays in the list after a look at a preset', async () => {
    const page = await open(linkTo({ ...PINIA, 'Parent.vue': saying('linked') }))
    await page.selectOption('#preset', { label: 'A model' })
    await page.selectOption('#preset', { label: 'Link 1' })
    await page.click('#run')
    expect(await page.evaluate(() => document.activeElement.id)).toBe('app-title')
    await shows(page, 'linked')
  })

  test('an example is still that example after its link was copied and the page reloaded', async () => {
    const page = await open()
    await write(page, 'Parent.vue', saying('mine'))
    await shows(page, 'mine')
    await page.click('#share')
    await page.reload()
    await shows(page, 'mine')
    expect(await page.innerText('#preset :checked')).toBe('A model (edited)')
  })

  test('the log has all values of a warning, and says why no dialog opens', async () => {
    const page = await open()
    await write(page, 'Parent.vue', parentThat(`console.warn('a', { b: 1 }); confirm('Sure?')`))
    await expect
      .poll(() => logOf(page))
      .toEqual([
        'a {"b":1}',
        `confirm("Sure?") can't open a dialog in the playground, so it gave false.`,
      ])
  })

  test('after an error of the build, the empty panes say so', async () => {
    const page = await open()
    await write(page, 'Parent.vue', `<template><a-b asr-bind-state="a b" /></template>`)
    await expect.poll(() => page.innerText('#output')).toContain('until its error is mended')
    expect(await page.isVisible('#stopped')).toBe(true)
  })

  test("the child's output shows the props that it gains", async () => {
    const page = await open()
    await write(
      page,
      'Parent.vue',
      parentThat(
        `import Child from './Child.vue'`,
        '<Child asr-bind-getters="profile/greeting" />',
      ),
    )
    await write(page, 'Child.vue', saying('{{ greeting }}'))
    await shows(page, 'Hello, Ada!')
    await expect
      .poll(async () => (await page.locator('#output ins').allInnerTexts()).join(''))
      .toMatch(/props/i)
  })

  test('a form submits', async () => {
    const page = await open()
    await page.selectOption('#preset', { label: 'Native fields and an event' })
    await shows(page, 'Coming: Ada')
    await appIn(page).getByLabel('plus one').check()
    await appIn(page).getByLabel('Name').fill(' Eve ')
    await appIn(page).getByLabel('Name').press('Enter')
    await shows(page, 'Coming: Ada, Eve +1')
    expect(await page.innerText('#diagnostics')).toBe('')
  })

  test('a scoped style stays in its component', async () => {
    const page = await open()
    await write(page, 'Child.vue', `${saying('child')}<style scoped>p { color: red }</style>`)
    await write(
      page,
      'Parent.vue',
      `<script setup>import Child from './Child.vue'</script><template><p>parent</p><Child /></template>`,
    )
    const colours = () =>
      appIn(page)
        .locator('p')
        .evaluateAll((all) => all.map((each) => getComputedStyle(each).color))
    await expect.poll(colours).toEqual(['rgb(0, 0, 0)', 'rgb(255, 0, 0)'])
  })

  test('a link to a Pinia app shows no output for Vuex before it is run', async () => {
    const page = await open(linkTo(PINIA))
    await expect.poll(() => page.innerText('#output')).toContain('once the store has run')
    await page.click('#run')
    await expect.poll(() => page.innerText('#output')).toContain('mapWritableState')
  })

  test('a state with a BigInt and a circle runs', async () => {
    const page = await open()
    const store = STORE.replace(`'Ada' }`, `'Big', count: 1n, circle }`).replace(
      `'rename', ''`,
      `'rename', 2n`,
    )
    await write(page, 'store.js', `const circle = {}\ncircle.self = circle\n${store}`)
    await shows(page, 'Hello, Big!')
    await appIn(page).getByRole('button').click()
    await expect.poll(() => logOf(page)).toContain('profile/rename "2n"')
  })

  test('on a phone, an error shows while a long file is edited at its top', async () => {
    const page = await open('', { viewport: { width: 360, height: 640 } })
    await write(page, 'store.js', `lost()${'\n'.repeat(80)}${STORE}`)
    await reports(page, /ReferenceError/)
    await page.evaluate(() => scrollTo(0, 0))
    const { y, height } = await page.locator('#diagnostics').boundingBox()
    expect(y + height).toBeLessThanOrEqual(640)
    expect((await page.locator('#share').boundingBox()).height).toBeGreaterThanOrEqual(44)
  })
})
