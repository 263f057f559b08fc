import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { useApp, useVariant } from './support/app.js'
import { expectToWork, lineOf } from './support/page.js'

const OLD_NUXT = {
  nuxt: '2.15.8',
  vue: '2.6.14',
  'vue-server-renderer': '2.6.14',
  'vue-template-compiler': '2.6.14',
  // Nuxt uses this and doesn't list it.
  '@babel/plugin-proposal-private-property-in-object': '7.21.11',
}

describe.each([2.15, 2, 3, 4])('Nuxt %d', (version) => {
  const isNuxt2 = version < 3
  const app =
    version === 2.15
      ? useVariant('nuxt-2.15', ['shared', 'nuxt-2'], { dependencies: OLD_NUXT })
      : useApp(`nuxt-${version}`, 'shared', ...(isNuxt2 ? [] : ['nuxt']))

  /** A page that a binder on `<nuxt-child>` or `<Nuxt>` binds has each route's `asyncData`. */
  async function expectBoundPages(page) {
    for (const [path, bound] of Object.entries({ rows: 'Ada', sized: 3 })) {
      const url = `${page.server.url}${path}/a`
      expect(await (await fetch(url)).text()).toContain(`<output>row a ${bound}<`)
      await page.goto(url)
      await page.waitForFunction(() => window.$nuxt)
      await page.click('#next')
      await expect.poll(() => page.innerText('output')).toBe(`row b ${bound}`)
      await page.goBack()
      await expect.poll(() => page.innerText('output')).toBe(`row a ${bound}`)
    }
    expect(page.problems).toEqual([])
  }

  async function expectToHydrate(script) {
    const page = await app.open(script)
    expect(await (await fetch(page.server.url)).text()).toMatch(/Hello, Ada[^]*>3 0<[^]*Hello, 3/)
    await expectToWork(page)
    expect(await page.innerText('#auto')).toBe('Hello, 5')
    if (isNuxt2) await expectBoundPages(page)
    expect(page.server.output).not.toMatch(/vue warn|vuex-asr\]/i)
  }

  test('builds, renders on the server and hydrates, with maps into the source', async () => {
    await app.script('build')
    await expectToHydrate('start')
    const folder = isNuxt2 ? '.nuxt/dist/client' : '.output/public'
    expect(lineOf(join(app.root, folder), 'thrown on line 15')).toBe(15)
  })

  // The dev server of Nuxt 4 needs Node 22.
  test.skipIf(version === 4 && process.versions.node < '22')('does so in development', () =>
    expectToHydrate('dev'),
  )

  test('checks names against the store', async () => {
    app.edit('src/App.vue', 'User/name AS text"', 'User/nmae AS text"')
    expect(await app.script('build').catch(String)).toContain('Did you mean "User/name"?')
  })
})
