// A run that is stopped at any point loses no file, and the next one finishes it.
import { execFileSync, spawnSync } from 'node:child_process'
import { chmodSync, existsSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { globbySync } from 'globby'
import { expect, test } from 'vitest'
import { CLI, vuexAsr } from '../../support/command.js'
import { makeProject, writeFiles } from '../../support/paths.js'

const viewWith = (text) => `<template>{{ $store.state.cart.count }}${text}</template>\n`
const FILES = {
  'store.js': `import { createStore } from 'vuex'
export default createStore({ modules: { cart: { namespaced: true, state: () => ({ count: 1 }) } } })\n`,
  'main.js': `import { createApp } from 'vue'\nimport store from './store.js'\ncreateApp({}).use(store)\n`,
  'A.vue': `\uFEFF${viewWith('a')}`,
  'Long.vue': viewWith('long '.repeat(2000)),
}

/** A killed process has no chance to remove the file that it was about to rename. */
const TEMPORARY_FILE = '**/*.+([0-9])'

const textsIn = (cwd) =>
  Object.fromEntries(
    globbySync('**', { cwd, dot: true, ignore: ['.git', TEMPORARY_FILE] }).map((name) => [
      name,
      readFileSync(join(cwd, name), 'utf8'),
    ]),
  )

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], { cwd })

function committedApp() {
  const root = makeProject(FILES)
  for (const command of ['init -q', 'add .', 'commit -qm Start']) git(root, ...command.split(' '))
  return root
}

function wholeRun() {
  const root = committedApp()
  const before = textsIn(root)
  const { stdout, status } = vuexAsr(root, ['migrate', '--write'])
  return { before, after: textsIn(root), ending: { stdout, status } }
}

/** Runs the command after `setUp`, which may replace the functions of `fs`. */
function runWith(root, setUp, args = ['migrate', '--write']) {
  const preload = `import fs from 'node:fs'
    import { spawnSync } from 'node:child_process'
    import { syncBuiltinESMExports } from 'node:module'
    ${setUp}
    syncBuiltinESMExports()`
  const url = `data:text/javascript,${encodeURIComponent(preload)}`
  return spawnSync(process.execPath, ['--import', url, CLI, ...args], {
    cwd: root,
    encoding: 'utf8',
  })
}

/** Runs `code` just before the process puts its `count`th file in place. The first is the journal. */
const runAt = (root, count, code) =>
  runWith(
    root,
    `const { renameSync } = fs
    let count = 0
    fs.renameSync = (...args) => {
      if (++count === ${count}) { ${code} }
      renameSync(...args)
    }`,
  )

const stopAt = (root, count, signal) => runAt(root, count, `process.kill(process.pid, '${signal}')`)

test('after SIGKILL at any file, each is whole, and the next run ends as one run does', () => {
  const { before, after, ending } = wholeRun()
  for (const count of [1, 2, 3, 4, 5]) {
    const root = committedApp()
    expect(stopAt(root, count, 'SIGKILL').signal).toBe('SIGKILL')
    const texts = textsIn(root)
    for (const name of Object.keys(before))
      expect([before[name], after[name]]).toContain(texts[name])
    expect(vuexAsr(root, ['migrate', '--write'])).toMatchObject(ending)
    expect(textsIn(root)).toEqual(after)
  }
})

test('Ctrl-C during a write leaves what the next run finishes', () => {
  const root = committedApp()
  stopAt(root, 3, 'SIGINT')
  expect(vuexAsr(root, ['migrate', '--write']).status).toBe(0)
  expect(textsIn(root)).toEqual(wholeRun().after)
})

test('a file that was edited after the stop is kept, and files that were restored move anew', () => {
  const root = committedApp()
  stopAt(root, 5, 'SIGKILL')
  writeFiles(root, { 'A.vue': viewWith('edited') })
  expect(vuexAsr(root, ['migrate', '--write'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('have changed since: A.vue'),
  })
  expect(textsIn(root)['A.vue']).toBe(viewWith('edited'))
  git(root, 'checkout', '-q', '.')
  expect(vuexAsr(root, ['migrate', '--write']).status).toBe(0)
  expect(textsIn(root)).toEqual(wholeRun().after)
})

test.skipIf(process.platform === 'win32').for(['migrate --write', 'show Long.vue --out-dir out'])(
  'a disk that takes only a part of a file changes none: %s',
  (command) => {
    const root = makeProject({
      ...FILES,
      'out/.vuex-asr-output': '',
      'out/Long.vue': '<template />',
    })
    const before = textsIn(root)
    const script = `trap '' XFSZ; ulimit -f 4; exec "$0" "$1" ${command}`
    const run = spawnSync('sh', ['-c', script, process.execPath, CLI], { cwd: root })
    expect([run.status, String(run.stderr)]).toEqual([2, expect.stringContaining('EFBIG')])
    expect(textsIn(root)).toEqual(before)
  },
)

test.skipIf(process.platform === 'win32')('modes and links stay', () => {
  const root = makeProject(FILES)
  chmodSync(join(root, 'main.js'), 0o751)
  symlinkSync('A.vue', join(root, 'Link.vue'))
  expect(vuexAsr(root, ['migrate', '--write']).status).toBe(0)
  expect(statSync(join(root, 'main.js')).mode & 0o777).toBe(0o751)
  expect(lstatSync(join(root, 'Link.vue')).isSymbolicLink()).toBe(true)
  expect(textsIn(root)['Link.vue']).toMatch(/^\uFEFF.*cartStore/)
})

const EDIT = '\n<!-- Saved in an editor. -->'
const editing = (name) => `fs.appendFileSync('${name}', ${JSON.stringify(EDIT)});`

test('a file that is saved during the write keeps that edit, and the others are restored', () => {
  const root = committedApp()
  const before = textsIn(root)
  expect(runAt(root, 2, editing('Long.vue'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Long.vue was edited while this ran'),
  })
  expect(textsIn(root)).toEqual({ ...before, 'Long.vue': before['Long.vue'] + EDIT })
})

test('a file that is saved after it was written is not restored', () => {
  const root = committedApp()
  const { status, stderr } = runAt(root, 3, editing('A.vue') + editing('main.js'))
  expect([status, stderr]).toEqual([2, expect.stringContaining('.vuex-asr-migration.json')])
  expect(textsIn(root)).toMatchObject({
    'A.vue': wholeRun().after['A.vue'] + EDIT,
    'main.js': FILES['main.js'] + EDIT,
  })
})

test.for(['migrate --write', 'migrate', 'eject --write'])(
  '%s is told to wait while a run writes',
  (command) => {
    const root = committedApp()
    const args = JSON.stringify([CLI, ...command.split(' ')])
    const second = `const { status, stderr } = spawnSync(process.execPath, ${args}); console.error(status, String(stderr))`
    expect(runAt(root, 3, second)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^2 .*Wait until it has ended/),
    })
    expect(textsIn(root)).toEqual(wholeRun().after)
  },
)

test.for([
  ['is missing', () => ({ PATH: '' }), 'ENOENT'],
  ['fails', (root) => writeFiles(root, { '.git/index': 'damaged' }), 'index'],
])('if git %s, a dry run says so, and only --force writes', ([, spoil, cause]) => {
  const root = committedApp()
  const before = textsIn(root)
  const env = spoil(root)
  const refusal = `git can't tell what is committed in \\. \\(.*${cause}.*--force`
  expect(vuexAsr(root, ['migrate'], env).stdout).toMatch(
    new RegExp(`--write will refuse, as ${refusal}`),
  )
  expect(vuexAsr(root, ['migrate', '--write'], env)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(refusal),
  })
  expect(textsIn(root)).toEqual(before)
  expect(vuexAsr(root, ['migrate', '--write', '--force'], env).status).toBe(0)
})

test('a dry run names each file that --write will refuse', () => {
  const root = committedApp()
  writeFiles(root, {
    'A.vue': viewWith('edited'),
    'Latin.vue': Buffer.from(viewWith('é'), 'latin1'),
  })
  expect(vuexAsr(root, ['migrate']).stdout).toMatch(
    /will refuse, as these files aren't UTF-8: Latin.vue.*\n.*will refuse, .*uncommitted changes: A.vue/,
  )
})

test.for(['{"changes":[{"file":"A.vue","bef', '', 'null', '{}', '{"changes":[{"file":"A.vue"}]}'])(
  'a damaged journal is named, and changes nothing: %j',
  (journal) => {
    const root = makeProject({ ...FILES, '.vuex-asr-migration.json': journal })
    const before = textsIn(root)
    expect(vuexAsr(root, ['migrate', '--write'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/\.vuex-asr-migration\.json can't be read.*delete that file/),
    })
    expect(textsIn(root)).toEqual(before)
  },
)

test('a journal in the format of version 1 is finished', () => {
  const changes = [
    { file: 'A.vue', before: 'old', after: FILES['A.vue'] },
    { file: 'Long.vue', before: FILES['Long.vue'], after: 'new' },
    { file: 'made.js', after: 'made' },
    { file: 'main.js', before: FILES['main.js'] },
  ]
  const report = { modules: [], left: [], uses: { moved: 1, left: 0 }, files: [], notes: ['Done.'] }
  const root = makeProject({
    ...FILES,
    '.vuex-asr-migration.json': JSON.stringify({ report, changes }),
  })
  expect(JSON.parse(vuexAsr(root, ['migrate', '--write', '--json']).stdout)).toEqual(report)
  expect(textsIn(root)).toMatchObject({ 'Long.vue': 'new', 'made.js': 'made' })
  expect(
    ['main.js', '.vuex-asr-migration.json'].filter((name) => existsSync(join(root, name))),
  ).toEqual([])
})

// Permissions don't hold for root, so the error is planted.
const refusing = (name) => `for (const method of ['readFileSync', 'readdirSync']) {
  const read = fs[method]
  fs[method] = (path, ...rest) => {
    if (!String(path).endsWith('${name}')) return read(path, ...rest)
    throw Object.assign(new Error('EACCES: permission denied'), { code: 'EACCES' })
  }
}`

test.for(['Long.vue', 'page.html', 'private'])(
  "%s can't be read, and so holds the bridge",
  (name) => {
    const root = makeProject({ ...FILES, 'page.html': '<p></p>', 'private/B.vue': viewWith('b') })
    const { status, stdout } = runWith(root, refusing(name), ['migrate', '--write', '--json'])
    expect([status, JSON.parse(stdout).left]).toMatchObject([
      1,
      [{ code: 'unreadable-file', file: name }],
    ])
    expect(textsIn(root)).toHaveProperty(['vuex-bridge.js'])
  },
)

test("the check names a folder that it can't list", () => {
  const root = makeProject({ ...FILES, 'private/B.vue': viewWith('b') })
  const { status, stdout } = runWith(root, refusing('private'), ['check', '--json'])
  expect([status, JSON.parse(stdout).diagnostics]).toMatchObject([
    1,
    [{ code: 'unreadable-file', file: 'private' }],
  ])
})

test.for([
  ['vite.config.js', `throw new Error('no port')`, 'no port'],
  ['package.json', '{ "type": "module", }', 'JSON'],
])("a %s that can't be read is named by the check and the migration", ([name, text, cause]) => {
  const root = makeProject({ ...FILES, [name]: text })
  expect(JSON.parse(vuexAsr(root, ['check', '--json']).stdout).diagnostics).toMatchObject([
    {
      code: 'unread-config',
      severity: 'warning',
      file: name,
      message: expect.stringContaining(cause),
    },
  ])
  expect(vuexAsr(root, ['migrate']).stdout).toMatch(
    new RegExp(`${name}: This config couldn't be read.*${cause}`),
  )
})
