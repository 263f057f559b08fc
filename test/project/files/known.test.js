// The cache of parsed files, and the batches that fill it ahead of their use.
import { expect, test } from 'vitest'
import { runAhead } from '../../../src/project/files/batches'
import { KnownFiles } from '../../../src/project/files/known'
import { Tracker } from '../../../src/project/files/tracker'

test('a parsed file stays cached while the texts of many others are read', () => {
  const files = new KnownFiles(new Tracker())
  const { parsed } = files.withText('/a.js', 'let a')
  for (let at = 0; at < 1000; at++) files.withText(`/${at}.js`, '')
  expect(files.withText('/a.js', 'let a').parsed).toBe(parsed)
})

test('a file is parsed again after an edit, and after its release', () => {
  const files = new KnownFiles(new Tracker())
  const parse = (text) => files.withText('/a.js', text).parsed
  const first = parse('let a')
  const edited = parse('let b')
  expect([first.script.text, edited.script.text]).toEqual(['let a\n', 'let b\n'])
  expect(parse('let b')).toBe(edited)
  files.release('/a.js')
  expect(parse('let b')).not.toBe(edited)
})

test('a batch ends each phase before the next, and leaves out a file that fails or needs no more', () => {
  const steps = []
  const phase = (name) => (file) => {
    steps.push(`${name} ${file}`)
    if (file === 'broken') throw new Error()
    return file !== 'done'
  }
  runAhead(['a', 'broken', 'done', 'b'], [phase('parse'), phase('emit')])
  expect(steps).toEqual(['parse a', 'parse broken', 'parse done', 'parse b', 'emit a', 'emit b'])
})
