import { describe, expect, test } from 'vitest'
import { writeFiles } from '../support/paths.js'
import { errorsIn, tsconfig, WRONG, WRONG_PLACES } from '../support/typed.js'
import { useApp } from './support/app.js'

describe('an app laid out as create-vue lays one out', () => {
  const app = useApp('create-vue', 'typed')

  test('its dev server writes the types, and the inspector finds each element on its line', async () => {
    const page = await app.open('dev')
    await expect.poll(() => app.read('src/vuex-asr.d.ts')).toContain(`'User/size': number`)
    await page.waitForSelector('main')
    const line = app
      .read('src/App.vue')
      .split('\n')
      .findIndex((text) => text.includes('<main'))
    const served = await (await fetch(`${page.server.url}src/App.vue`)).text()
    expect(served).toContain(`"src/App.vue:${line + 1}:3"`)
  })

  test('passes its own build, unit tests and lint, and works', async () => {
    await app.script('types')
    await app.script('build')
    expect(await app.script('test:unit', '--run')).toMatch(/Tests +1 passed/)
    expect(await app.script('lint')).not.toMatch(/problem/)
    const page = await app.openFolder('dist')
    await page.locator('input').first().fill('2')
    await expect.poll(() => page.innerText('main')).toMatch(/^3\s+ADA\s+6\s/)
    expect(page.problems).toEqual([])
  })

  test("a second build notices a child's error after an edit of the binder alone", async () => {
    app.edit('src/App.vue', 'User/name AS text', 'count AS text')
    expect(errorsIn(await app.script('build').catch(String))).toContain(
      'src/components/BareText.vue:2:14 2339',
    )
  })

  test('the build and the lint refuse what is wrong', async () => {
    writeFiles(app.root, WRONG)
    app.edit('tsconfig.app.json', '"paths"', '"allowJs": true, "paths"')
    // Both of its configs have some of those files.
    const errors = new Set(errorsIn(await app.script('build').catch(String)))
    expect([...errors]).toEqual(WRONG_PLACES)
    expect(await app.script('lint').catch(String)).toMatch(/"User\/nmae".*vuex-asr\/known-names/)
  })
})

describe('vue-tsc 2.2', () => {
  const app = useApp('vue-tsc-2', 'typed')

  test('knows the same types, and gives the same errors', async () => {
    writeFiles(app.root, { ...WRONG, 'tsconfig.json': tsconfig() })
    await app.script('types')
    expect(errorsIn(await app.script('check').catch(String))).toEqual(WRONG_PLACES)
  })
})

describe('the example, copied out', () => {
  const app = useApp('../../../examples/vite-app')

  test('passes vue-tsc and ESLint, and builds', async () => {
    await app.script('build')
    expect(await app.script('test')).toContain('The snapshots are current.')
    expect(await app.script('lint')).not.toMatch(/problem/)
    expect(await (await app.openFolder('dist')).innerText('h1')).toBe('Hello, Ada from London')
  })
})
