// Follows each page of the guide, word for word, in an empty folder.
import { spawn } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { openFolder } from '../support/e2e.js'
import { ROOT, writeFiles } from '../support/paths.js'
import { OUTSIDE, run } from './support/shell.js'

const GUIDE = join(ROOT, 'docs/guide')
const CODE = '(?:``(.+?)``(?!`)|`(.+?)`)'

/** A command that the guide shows no output for must succeed. */
async function runCommands(folder, block) {
  for (const step of block.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = step.trimEnd().split('\n')
    const running = run(folder, 'sh', '-c', command)
    const output = await (lines.length ? running.catch(({ message }) => message) : running)
    for (const line of lines) expect(output, command).toContain(line)
  }
}

function edit(folder, file, from, to) {
  const text = readFileSync(join(folder, file), 'utf8')
  expect(text).toContain(from)
  writeFiles(folder, { [file]: text.replace(from, () => to) })
}

/** By a guide's folder, its tab. It keeps its origin, and so what the app has saved. */
const tabs = new Map()

async function load(folder) {
  if (tabs.has(folder)) await tabs.get(folder).reload()
  else tabs.set(folder, await openFolder(join(folder, 'dist')))
  return tabs.get(folder)
}

async function expectToSay(page, shown) {
  await expect.poll(() => page.innerText('p')).toBe(shown)
  expect(page.problems).toEqual([])
}

/** Each kind of sentence or block that asks the reader to do something. */
const STEPS = [
  [
    /^`([^`\n]+)`:\n\n```\w+\n([^]*?)^```/gm,
    (folder, file, text) => writeFiles(folder, { [file]: text }),
  ],
  [/^```console\n([^]*?)^```/gm, runCommands],
  [
    new RegExp(`In \`([^\`]+)\`, replace ${CODE} with \`(.+?)\``, 'g'),
    (folder, file, long, short, to) => edit(folder, file, long ?? short, to),
  ],
  [/In `([^`]+)`, remove `(.+?)`/g, (folder, file, text) => edit(folder, file, text, '')],
  [
    /Type `(.+?)` into the first field, and it says `(.+?)`/g,
    async (folder, typed, shown) => {
      const page = await load(folder)
      await page.locator('input').first().fill(typed)
      await expectToSay(page, shown)
    },
  ],
  [
    /Reload the page, and it still says `(.+?)`/g,
    async (folder, shown) => expectToSay(await load(folder), shown),
  ],
  [
    /The tab's title is now `(.+?)`/g,
    async (folder, title) => expect(await tabs.get(folder).title()).toBe(title),
  ],
  [
    /Start `node (.+?)` in another terminal/g,
    (folder, script) => {
      const server = spawn(process.execPath, [script], { cwd: folder })
      onTestFinished(() => server.kill())
    },
  ],
]

test.for(readdirSync(GUIDE).filter((page) => page !== 'README.md'))('%s', async (page) => {
  const folder = join(OUTSIDE, page.replace('.md', ''))
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const text = readFileSync(join(GUIDE, page), 'utf8')
  const steps = STEPS.flatMap(([pattern, follow]) =>
    Array.from(text.matchAll(pattern), (found) => ({ found, follow })),
  )
  for (const { found, follow } of steps.sort((a, b) => a.found.index - b.found.index))
    await follow(folder, ...found.slice(1))
})
