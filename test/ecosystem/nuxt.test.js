import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { useApp } from './support/app.js'
import { expectToWork, lineOf } from './support/page.js'

describe.each([2, 3, 4])('Nuxt %i', (version) => {
  const app = useApp(`nuxt-${version}`, 'shared', ...(version > 2 ? ['nuxt'] : []))

  async function expectToHydrate(script) {
    const page = await app.open(script)
    expect(await (await fetch(page.server.url)).text()).toMatch(/Hello, Ada[^]*>3 0<[^]*Hello, 3/)
    await expectToWork(page)
    expect(await page.innerText('#auto')).toBe('Hello, 5')
    expect(page.server.output).not.toMatch(/vue warn|vuex-asr\]/i)
  }

  test('builds, renders on the server and hydrates, with maps into the source', async () => {
    await app.script('build')
    await expectToHydrate('start')
    const folder = version === 2 ? '.nuxt/dist/client' : '.output/public'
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
