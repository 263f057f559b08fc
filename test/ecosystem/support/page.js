// What the app in apps/shared must do, in any toolchain.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { globbySync } from 'globby'
import { expect } from 'vitest'

export const textsOf = (page) =>
  page
    .locator('main p, main button')
    .allInnerTexts()
    .catch(() => [])

export async function expectToWork(page) {
  await expect.poll(() => textsOf(page)).toEqual(['Hello, Ada', '3 0'])
  // A page from a server takes no input until it has hydrated.
  await expect
    .poll(async () => (await page.fill('main input', 'Grace'), textsOf(page)))
    .toEqual(['Hello, Grace', '5 0'])
  await page.click('main button')
  expect(await textsOf(page)).toEqual(['Hello, Grace', '5 1'])
  expect(await page.innerHTML('main')).not.toContain('asr')
  expect(page.problems).toEqual([])
}

/** The line of the source that the built `text` maps to. */
export function lineOf(folder, text) {
  for (const file of globbySync('**/*.{js,mjs}', { cwd: folder })) {
    const lines = readFileSync(join(folder, file), 'utf8').split('\n')
    const line = lines.findIndex((each) => each.includes(text))
    if (line < 0) continue
    const map = new TraceMap(readFileSync(join(folder, `${file}.map`), 'utf8'))
    return originalPositionFor(map, { line: line + 1, column: lines[line].indexOf(text) }).line
  }
  return undefined
}
