import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import manifest from '../../package.json'
import { Progress } from '../../src/cli/terminal'
import { checkJson, vuexAsr } from '../support/command.js'
import { inTemplate } from '../support/compile.js'
import { makeProject, writeFiles } from '../support/paths.js'

const STORE = {
  'store.js': `import { createStore } from 'vuex'\nexport default createStore({ state: { name: '' } })`,
}
const binding = (name) => inTemplate(`<a-b asr-bind-state="${name}" />`)
const app = (files) => makeProject({ ...STORE, 'src/App.vue': binding('name'), ...files })

test('--help, --version and wrong use', () => {
  const root = app()
  expect(vuexAsr(root, ['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('vuex-asr check'),
  })
  expect(vuexAsr(root, ['--version']).stdout).toBe(`${manifest.version}\n`)
  for (const [args, message] of [
    [[], 'Usage'],
    [['chek'], 'Did you mean "check"?'],
    [['check', '--jsno'], '--jsno'],
    [['check', '--diff'], 'check has no --diff'],
    [['check', 'nowhere'], 'nowhere is no folder'],
    [['check', '--store', 'nothing.js'], 'no such file'],
    [['show'], 'needs a file'],
    [['show', 'Missing.vue'], 'no such file. (unreadable-file)'],
  ]) {
    expect(vuexAsr(root, args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  }
})

describe('check', () => {
  test('closes with the counts, in colour only when asked', () => {
    const root = app()
    expect(vuexAsr(root, ['check', 'src'])).toMatchObject({
      status: 0,
      stdout:
        "No problems: 1 name checked in 1 file, 0 could not be checked.\nOf the store's 1 name, 1 seen in use.\n",
    })
    expect(vuexAsr(root, ['check'], { FORCE_COLOR: '1' }).stdout).toContain('\x1B[32mNo problems')
  })

  test("goes on past a component that doesn't parse", () => {
    const { status, ...report } = checkJson(
      app({ 'src/A.vue': '<script>this.$store = =</script>', 'src/B.vue': binding('nme') }),
    )
    expect(status).toBe(1)
    expect(report).toEqual({
      checked: 2,
      unchecked: 0,
      uncheckedUses: [],
      names: { used: 1, total: 1 },
      diagnostics: [
        expect.objectContaining({ file: 'src/A.vue', code: 'syntax-error' }),
        {
          file: 'src/B.vue',
          line: 2,
          column: 24,
          severity: 'error',
          code: 'unknown-name',
          message: 'The store has no state "nme". Did you mean "name"?',
        },
      ],
    })
  })

  test.for([
    ['unknown-member', { 'src/a.js': `import store from '../store.js'\nstore.comit('a')` }],
    ['unreadable-store', { 'store.js': STORE['store.js'].replace("''", 'null.a') }],
  ])('--json reports %s', ([code, files]) => {
    expect(checkJson(app(files)).diagnostics).toMatchObject([{ code }])
  })

  test('--json prints its JSON even if it cannot run', () => {
    expect(checkJson(app(), 'nowhere')).toMatchObject({ status: 2, checked: 0, diagnostics: [] })
  })

  test('--unused is a finding', () => {
    const root = app({
      'store.js': STORE['store.js'].replace('state:', 'getters: { a() {} }, state:'),
    })
    expect(checkJson(root).status).toBe(0)
    expect(checkJson(root, '--unused')).toMatchObject({
      status: 1,
      diagnostics: [{ file: 'store.js', line: 2, column: 41, code: 'unused-name' }],
    })
  })

  test('is never clean after checking nothing', () => {
    expect(vuexAsr(makeProject(STORE), ['check'])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('Nothing was checked'),
    })
  })

  test('skips what git ignores, in a repository and outside one', () => {
    const root = app({ '.gitignore': 'built\n', 'built/A.vue': binding('wrong') })
    expect(checkJson(root)).toMatchObject({ status: 0, checked: 1 })
    execFileSync('git', ['init', '-q'], { cwd: root })
    writeFiles(root, { '.git/info/exclude': 'Mine.vue\n', 'Mine.vue': binding('wrong') })
    expect(checkJson(root)).toMatchObject({ status: 0, checked: 1 })
  })

  test('shows progress on a terminal once it runs long', ({ onTestFinished }) => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
    const { isTTY } = process.stderr
    onTestFinished(
      () => void (vi.useRealTimers(), write.mockRestore(), (process.stderr.isTTY = isTTY)),
    )
    vi.useFakeTimers()
    process.stderr.isTTY = true
    const progress = new Progress()
    progress.show('early')
    vi.advanceTimersByTime(2000)
    progress.show('late')
    progress.clear()
    expect(write.mock.calls.flat()).toEqual(['\r\x1B[Klate', '\r\x1B[K'])
  })
})

describe('show', () => {
  test('prints the output, a diff, or a located error', () => {
    const root = app({ 'Bad.vue': binding('a AS') })
    expect(vuexAsr(root, ['show', 'src/App.vue']).stdout).toContain(
      'mapState({ name: (state) => state.name })',
    )
    expect(vuexAsr(root, ['show', 'src', '--diff']).stdout).toMatch(
      /^--- a\/src\/App.vue\n[^]*\n- {2}<a-b asr[^]*\n\+ {2}<a-b v-bind/,
    )
    expect(vuexAsr(root, ['show', 'Bad.vue'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Bad.vue:2:26 error[^]*\^\^/),
    })
  })

  test('reads UTF-16, and names another encoding as the cause', () => {
    const text = binding('näme')
    const little = Buffer.from(`\uFEFF${text}`, 'utf16le')
    const root = app({
      'a/A.vue': text,
      'b/A.vue': little,
      'c/A.vue': Buffer.from(little).swap16(),
      'd/A.vue': Buffer.from(text, 'latin1'),
      'e/A.vue': Buffer.from(text, 'utf16le'),
    })
    const [clean, ...others] = ['a', 'b', 'c'].map(
      (folder) => vuexAsr(root, ['show', `${folder}/A.vue`]).stdout,
    )
    expect(others).toEqual([clean, clean])
    expect(vuexAsr(root, ['show', 'e/A.vue']).stderr).toContain('with a byte-order mark')
    expect(vuexAsr(root, ['check', 'e']).stdout).toContain('with a byte-order mark')
    expect(vuexAsr(root, ['show', 'd/A.vue'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Save it as UTF-8'),
    })
  })

  test('--out-dir replaces its own output, and never a source', () => {
    const root = app({ 'App.vue': binding('a') })
    for (const name of ['first', 'second']) {
      writeFiles(root, { 'src/App.vue': binding(name) })
      expect(vuexAsr(root, ['show', 'src/App.vue', '--out-dir', 'out']).status).toBe(0)
      expect(readFileSync(join(root, 'out/src/App.vue'), 'utf8')).toContain(`state.${name}`)
    }
    for (const args of [
      ['src/App.vue', '--out-dir', '.'],
      ['App.vue', '--out-dir', 'src'],
    ]) {
      expect(vuexAsr(root, ['show', ...args])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('would overwrite src/App.vue'),
      })
    }
    expect(readFileSync(join(root, 'src/App.vue'), 'utf8')).toBe(binding('second'))
    expect(vuexAsr(root, ['show', 'src', '--out-dir', 'src'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('has sources in it'),
    })
    expect(existsSync(join(root, 'src/src'))).toBe(false)
  })

  test('--check fails for a snapshot that is missing, stale or left over, and writes nothing', () => {
    const lines = `<template>\n<a-b asr-bind-state="a,\n  a AS b" />\n</template>\n`
    const root = app({ 'src/App.vue': lines, 'src/Gone.vue': binding('a') })
    const show = (...flags) => vuexAsr(root, ['show', 'src', '--out-dir', 'out', ...flags])
    expect([show('--check').status, existsSync(join(root, 'out'))]).toEqual([1, false])
    expect([show().status, show('--check').status]).toEqual([0, 0])

    const snapshot = readFileSync(join(root, 'out/src/App.vue'), 'utf8')
    const asOnWindows = (text) => text.replaceAll('\n', '\r\n')
    writeFiles(root, {
      'src/App.vue': asOnWindows(lines),
      'out/src/App.vue': asOnWindows(snapshot),
    })
    expect(show('--check').status).toBe(0)

    writeFiles(root, { 'src/App.vue': lines.replace('AS b', 'AS c') })
    expect(show('--check')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^\+.* c: /m),
    })
    show()
    rmSync(join(root, 'src/Gone.vue'))
    expect(show('--check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('out/src/Gone.vue is left over'),
    })
  })
})
