import { describe, expect, test } from 'vitest'
import { useVariant } from './support/app.js'
import { run } from './support/shell.js'

describe('a Nuxt 2 app that is moved to Pinia', () => {
  const app = useVariant('migrate-nuxt', ['migrate-nuxt'], { dependencies: { pinia: '2.3.1' } })

  async function expectToWork() {
    await app.script('build')
    const page = await app.open('start')
    const render = async (name) => (await fetch(`${page.server.url}?name=${name}`)).text()
    const [short, long] = await Promise.all([render('Bo'), render('Barbara')])
    expect([short, long].map((html) => /<button>(.*?)</.exec(html)[1])).toEqual([
      'Bo 2 0',
      'Barbara 7 0',
    ])
    await page.goto(`${page.server.url}?name=Ada`)
    await page.waitForFunction(() => window.$nuxt)
    await page.click('button')
    await expect.poll(() => page.innerText('button')).toBe('Ada 3 3')
  }

  test('renders each request with its own state, and hydrates, before', async () => {
    await expectToWork()
  })

  // The first leaves `clicks` to read a getter that is still on Vuex. The second leaves a member that a plugin injects.
  test.for([
    [['clicks'], 'Moved 1 of 1 module'],
    [[], 'The bridge serves 1 place'],
  ])('and after moving %j', async ([modules, summary]) => {
    const running = run(app.root, 'npx', 'vuex-asr', 'migrate', ...modules, '--write')
    expect(await running.catch(({ message }) => message)).toContain(summary)
    await expectToWork()
  })
})
