import { expect, test } from 'vitest'
import { useApp } from './support/app.js'

const app = useApp('vapor', 'vite')
const NAMES = ['#hand', '#bound', '#bare', '#global', '#mixed', '#mixed-global']

test.for(['development', 'production'])('Vapor has props and defineVuex, in %s', async (mode) => {
  if (mode === 'production') await app.script('build')
  const page = await (mode === 'production' ? app.openFolder('dist') : app.open('dev'))
  const values = (ids) => Promise.all(ids.map((id) => page.inputValue(id)))

  expect(await values(NAMES)).toEqual(NAMES.map(() => 'Ada'))
  for (const id of NAMES) {
    await page.fill(id, id)
    expect(await values(NAMES)).toEqual(NAMES.map(() => id))
  }

  await page.fill('#row', 'typed')
  await page.fill('#passed', 'passed')
  await page.click('button')
  expect([await page.inputValue('#row'), await page.innerText('button')]).toEqual([
    'second',
    '13 passed',
  ])
  expect(page.problems).toEqual([])
})
