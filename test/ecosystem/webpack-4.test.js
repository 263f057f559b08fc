import { join } from 'node:path'
import { expect, test } from 'vitest'
import { useApp } from './support/app.js'
import { expectToWork, lineOf } from './support/page.js'

const app = useApp('webpack-4', 'shared', 'on-vue-2')

test('webpack 4 builds with no Babel, with maps into the source', async () => {
  expect(await app.script('build')).not.toMatch(/warning/i)
  await expectToWork(await app.openFolder('.'))
  expect(lineOf(join(app.root, 'dist'), 'thrown on line 15')).toBe(15)
})
