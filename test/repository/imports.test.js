import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { globbySync } from 'globby'
import { expect, test } from 'vitest'
import { ROOT } from '../support/paths.js'

const importsOf = (file) =>
  Array.from(readFileSync(file, 'utf8').matchAll(/ from '(\.[^'$]*)'$/gm), ([, request]) =>
    ['.ts', '/index.ts'].map((end) => join(dirname(file), request + end)).find(existsSync),
  ).filter(Boolean)

test('the source has no circle of imports, even of types', () => {
  const clean = new Set()
  const circles = []
  function visit(file, above) {
    if (above.includes(file)) return circles.push(above.slice(above.indexOf(file)))
    if (clean.has(file)) return
    for (const other of importsOf(file)) visit(other, [...above, file])
    clean.add(file)
  }
  for (const file of globbySync('src/**/*.ts', { cwd: ROOT })) visit(join(ROOT, file), [])
  expect(circles).toEqual([])
})
