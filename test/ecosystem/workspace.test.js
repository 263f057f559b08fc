// pnpm gives a package only what it depends on, and this one depends on neither us nor Vuex.
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, test } from 'vitest'
import { closeAfterwards, open, openFolder } from '../support/e2e.js'
import { ROOT } from '../support/paths.js'
import { expectToWork } from './support/page.js'
import { OUTSIDE, run, serve, TARBALL } from './support/shell.js'

const root = join(OUTSIDE, 'workspace')
const app = join(root, 'app')

beforeAll(async () => {
  const copy = (from, to) =>
    cpSync(join(ROOT, 'test/ecosystem/apps', from), join(root, to), { recursive: true })
  rmSync(root, { recursive: true, force: true })
  copy('shared', 'ui')
  copy('workspace', '.')
  const pnpm = (...args) =>
    run(app, join(ROOT, 'node_modules/.bin/pnpm'), ...args, '--store-dir', join(OUTSIDE, 'store'))
  await pnpm('add', TARBALL)
  await pnpm('install')
})

test.for(['vite', 'rollup', 'rolldown', 'webpack', 'rspack'])(
  '%s builds a package with binders',
  async (tool) => {
    rmSync(join(app, 'dist'), { recursive: true, force: true })
    await run(app, 'npm', 'run', tool)
    if (tool !== 'vite') cpSync(join(app, 'page.html'), join(app, 'dist/index.html'))
    await expectToWork(await openFolder(join(app, 'dist')))
  },
)

test('Vite serves it', async () => {
  await expectToWork(await open(closeAfterwards(await serve(app, 'dev')).url))
})
