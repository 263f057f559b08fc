// Apps that have Pinia, and no Vuex installed.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { useApp } from './support/app.js'
import { textsOf } from './support/page.js'

async function expectToWork(app, page) {
  expect(existsSync(join(app.root, 'node_modules/vuex'))).toBe(false)
  // A page from a server takes no input until it has hydrated.
  await expect
    .poll(async () => {
      await page.fill('#name', 'Grace')
      await page.fill('#city', 'Rome')
      return textsOf(page)
    })
    .toEqual(['Hello, 5', 'Hello, Rome'])
  expect(page.problems).toEqual([])
}

describe('Nuxt 4 with @pinia/nuxt', () => {
  const app = useApp('pinia-nuxt', 'on-pinia')

  test('builds, renders each request with its own store, and hydrates', async () => {
    await app.script('build')
    const page = await app.open('start')
    const render = async (name) => (await fetch(`${page.server.url}?name=${name}`)).text()
    const [short, long] = await Promise.all([render('Bo'), render('Barbara')])
    expect(short).toMatch(/Hello, 2[^]*Hello, Oslo/)
    expect(long).toMatch(/Hello, 7[^]*Hello, Oslo/)
    await expectToWork(app, page)
  })

  test('checks names against the store', async () => {
    app.edit('app.vue', 'user/size', 'user/sise')
    expect(await app.script('build').catch(String)).toContain('Did you mean "user/size"?')
  })
})

describe('Rsbuild', () => {
  const app = useApp('pinia-rsbuild', 'on-pinia', 'rsbuild')

  test('serves the app, with all of the runtime in its graph', async () => {
    await expectToWork(app, await app.open('dev'))
  })
})
