// Our scopes, held against Babel's on the same trees.
import { readFileSync } from 'node:fs'
import { parse } from '@babel/parser'
import traverse from '@babel/traverse'
import { globbySync } from 'globby'
import { expect, test } from 'vitest'
import { Path } from '../../src/syntax/path.ts'
import { scopeOf } from '../../src/syntax/scope.ts'
import { ROOT } from '../support/paths.js'

const treeOf = (code, plugins = ['jsx']) => parse(code, { sourceType: 'module', plugins })
const startsOf = (paths) => [...new Set(paths.map(({ node }) => node.start))].sort((a, b) => a - b)

/** By the place of each name that is read, what it stands for: to Babel, and to us. */
function readings(code) {
  const tree = treeOf(code)
  const theirs = new Map()
  traverse(tree, {
    ReferencedIdentifier({ node, scope }) {
      const found = scope.getBinding(node.name)
      // Babel takes an import, and a function that is declared in a loop, for changing.
      const isConstant =
        found?.constant ||
        found?.kind === 'module' ||
        (found?.path.isFunction() && found.constantViolations.every((each) => each === found.path))
      // To Babel, `a++` and `for (a of b)` are reads too.
      const references = isConstant ? startsOf(found.referencePaths) : undefined
      theirs.set(node.start, found && [found.identifier.start, isConstant, references])
    },
  })
  const ours = new Map()
  new Path(tree.program).walk((path) => {
    const { name, start } = path.node
    if (!name || !theirs.has(start) || ours.has(start) || path.key === 'key') return
    const found = scopeOf(path).find(name)
    const references = found?.isConstant ? startsOf(found.references) : undefined
    ours.set(start, found && [found.id.node.start, found.isConstant, references])
  })
  for (const start of theirs.keys()) if (!ours.has(start)) theirs.delete(start)
  return [ours, theirs]
}

test.each([
  'const a = 1; { const a = 2; a } a',
  'function f() { a; { var a = 1 } } a',
  'var a = 1; var a = 2; a',
  'for (;;) { var a = 1; a }',
  'let a; a = 1; a; let b = 0; b++; b; let c; [c] = []; c; let d; ({ x: d = 1 } = {}); d',
  'let a; for (a of []) a; for (const b of []) b; for (let c = 0; ; ) c; b; c',
  'const a = 1; function f(b = a) { const a = 2; return [a, b] }',
  'const f = function g(h) { return g(h) }; g',
  'const a = 1; class A { [a](a) { return a } static { var b; b } } A; (class B { m() { B } }); B',
  'const a = 1; switch (a) { case 1: const a = 2; a }',
  'try {} catch ({ message, ...rest }) { message; rest } message',
  'const a = 1, b = { a, [a]: 1, c: a }; b.a; b[a]; b?.a; a: for (;;) break a',
  "import A, { b as c } from 'a'; import * as d from 'd'; <p><A c={c} /><d.E /><c /></p>; b",
  "export const a = 1; export function f() { a } export default class C {} const g = 1; export { g as h }; export { a as i } from 'x'; f; C; g",
  'const f = ({ a: [b, , c = b], ...d }, ...e) => [a, b, c, d, e]',
])('%s', (code) => {
  const [ours, theirs] = readings(code)
  expect(ours.size).toBeGreaterThan(0)
  expect(ours).toEqual(theirs)
})

test("the project's own scripts", () => {
  const patterns = ['{bench,scripts,test/support,test/behaviour,test/fixtures}/**/*.{js,jsx}']
  const files = globbySync(patterns, {
    cwd: ROOT,
    absolute: true,
    ignore: ['**/error-*', '**/node_modules'],
  })
  expect(files.length).toBeGreaterThan(30)
  for (const file of files) {
    const [ours, theirs] = readings(readFileSync(file, 'utf8'))
    expect(ours, file).toEqual(theirs)
  }
})

test("TypeScript's enums are variables, its types mention none, and its casts hide no write", () => {
  const code = 'enum E { A } let a = 1, b: typeof a = E.A; (b as number) = 2'
  const scope = scopeOf(new Path(treeOf(code, ['typescript']).program))
  expect(startsOf(scope.find('E').references)).toEqual([code.indexOf('E.A')])
  expect(scope.find('a').references).toEqual([])
  expect(scope.find('b').isConstant).toBe(false)
})
