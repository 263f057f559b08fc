import { join } from 'node:path'
import { expect, test } from 'vitest'
import { useApp } from './support/app.js'
import { lineOf } from './support/page.js'

const app = useApp('babel-8')

test('Babel 8 compiles the options, with maps into the source', async () => {
  await app.script('build')
  expect(await app.script('start')).toContain('Ada 0')
  expect(lineOf(join(app.root, 'dist'), 'thrown on line 9')).toBe(9)
})
