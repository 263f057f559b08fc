// A run that is stopped at any point loses no file, and the next one finishes it.
import { execFileSync, spawnSync } from 'node:child_process'
import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { globbySync } from 'globby'
import { expect, test } from 'vitest'
import { CLI, vuexAsr } from '../support/command.js'
import { makeProject, writeFiles } from '../support/paths.js'

const viewWith = (text) => `<template>{{ $store.state.cart.count }}${text}</template>\n`
const FILES = {
  'store.js': `import { createStore } from 'vuex'
export default createStore({ modules: { cart: { namespaced: true, state: () => ({ count: 1 }) } } })\n`,
  'main.js': `import { createApp } from 'vue'\nimport store from './store.js'\ncreateApp({}).use(store)\n`,
  'A.vue': `\uFEFF${viewWith('a')}`,
  'Long.vue': viewWith('long '.repeat(2000)),
}

const textsIn = (cwd) =>
  Object.fromEntries(
    globbySync('**', { cwd, dot: true, ignore: ['.git'] }).map((name) => [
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

/** Sends the signal just before the process puts its `count`th file in place. */
function stopAt(root, count, signal) {
  const preload = `import fs from 'node:fs'
    const { renameSync } = fs
    let count = 0
    fs.renameSync = (...args) => {
      if (++count === ${count}) process.kill(process.pid, '${signal}')
      renameSync(...args)
    }`
  const url = `data:text/javascript,${encodeURIComponent(preload)}`
  return spawnSync(process.execPath, ['--import', url, CLI, 'migrate', '--write'], { cwd: root })
}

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
