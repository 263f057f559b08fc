// The last check of a migration's texts, given changes that no rewrite should make.
import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { relocator } from '../../../src/tools/changes/relocate'
import { Texts } from '../../../src/tools/changes/texts'
import { verify } from '../../../src/tools/changes/verify'
import { LoadOrder } from '../../../src/tools/changes/verify/load-order'
import { ModuleGraph } from '../../../src/project/files/graph'
import { makeProject } from '../../support/paths.js'

const APP = {
  'main.js': `import './view.js'\nimport './setup.js'\nimport './store.js'`,
  'view.js': 'export default {}',
  'setup.js': `globalThis.title = 'Shop'`,
  'store.js': `export const first = globalThis.title\nexport const other = 1`,
}

function faultsOf(files, changes) {
  const root = makeProject({ ...APP, ...files })
  const graph = new ModuleGraph(root)
  const changed = new Map(Object.entries(changes).map(([name, text]) => [join(root, name), text]))
  const loadOrder = new LoadOrder(new Texts(graph), [join(root, 'store.js')])
  return verify(new Texts(graph, changed), loadOrder).map(
    ({ file, message }) => `${relative(root, file)}: ${message}`,
  )
}

const WITHOUT_OTHER = { 'store.js': 'export const first = globalThis.title' }
const ORDER = 'files load in another order'
const CIRCLE = {
  'setup.js': `import { make } from './make.js'\nexport const one = 1\nmake()`,
  'make.js': `import * as store from './store.js'\nexport const make = () => [store].map((each) => each.first)`,
  'store.js': `import { one } from './setup.js'\nexport const first = () => one`,
}

test.for(
  Object.entries({
    'a deleted file': [{}, { 'view.js': '' }, 'view.js: "./view.js" leads to no file'],
    'a lost export': [
      { 'a.test.js': `import { other } from './store.js'` },
      WITHOUT_OTHER,
      'store.js: "./store.js" has no export "other"',
    ],
    'a lost export behind a barrel and a namespace': [
      {
        'all.js': `export * from './store.js'`,
        'a.js': `import * as all from './all.js'\nall.other`,
      },
      WITHOUT_OTHER,
      'store.js: "./all.js" has no export "other"',
    ],
    'a lost type': [
      {
        'types.ts': 'export interface A {}\nexport type B = 1',
        'a.ts': `import type { B } from './types'`,
      },
      { 'types.ts': 'export interface A {}' },
      'types.ts: "./types" has no export "B"',
    ],
    "a lost export of a page's import": [
      { 'page.astro': `---\nimport { other } from './store.js'\n---` },
      WITHOUT_OTHER,
      'store.js: an import loses its export',
    ],
    'a new import of a missing name': [
      {},
      { 'main.js': `${APP['main.js']}\nimport { useCart } from './store.js'` },
      'main.js: "./store.js" has no export "useCart"',
    ],
    'a file that loads before its setting': [
      {},
      { 'view.js': `import './store.js'` },
      `view.js: ${ORDER}`,
    ],
    'imports that change places': [
      {},
      { 'main.js': `import './view.js'\nimport './store.js'\nimport './setup.js'` },
      `main.js: ${ORDER}`,
    ],
    'a file with an effect that no longer loads': [
      {},
      { 'main.js': `import './view.js'\nimport './store.js'` },
      `main.js: ${ORDER}`,
    ],
    'styles that change places': [
      { 'a.css': '', 'b.css': '', 'setup.js': `import './a.css'`, 'store.js': `import './b.css'` },
      { 'view.js': `import './store.js'` },
      `view.js: ${ORDER}`,
    ],
    'a circle that is entered elsewhere': [
      CIRCLE,
      { 'view.js': `import './store.js'` },
      `view.js: ${ORDER}`,
    ],
    'a new circle that is used while it loads': [
      { 'cart.js': 'export default 1', 'store.js': `import './cart.js'\nexport const other = 1` },
      { 'cart.js': `import { other } from './store.js'\nexport default other` },
      `cart.js: ${ORDER}`,
    ],
    'a string that was indented': [
      { 'view.js': 'export default `a\n  ${1}b`' },
      { 'view.js': 'export default `a\n    ${1}b`' },
      'view.js: a string has another value',
    ],
    'a line that was put into a string': [
      { 'view.js': 'export default `a\nb`' },
      { 'view.js': 'export default `a\n// note\nb`' },
      'view.js: a string has another value',
    ],
    'a variable above its declaration': [
      {},
      { 'view.js': 'const a = b\nconst b = 1\nexport default a' },
      'view.js: "b" is used before it is declared',
    ],
    'a variable in a function that is called too early': [
      {},
      { 'view.js': 'export default read()\nconst b = 1\nfunction read() { return b }' },
      'view.js: "b" is used before it is declared',
    ],
    'a variable whose declaration is gone': [
      { 'view.js': 'const b = 1\nexport default b' },
      { 'view.js': 'export default b' },
      'view.js: "b" is used before it is declared',
    ],
  }),
)('it finds %s', ([, [files, changes, fault]]) => {
  expect(faultsOf(files, changes)).toEqual([fault])
})

test.for(
  Object.entries({
    'an import of a new file': [
      {},
      { 'view.js': `import { a } from './new'\nexport default a`, 'new.js': 'export const a = 1' },
    ],
    'a file that loads earlier, and shares nothing with those that it passes': [
      { 'store.js': 'export const first = 1' },
      { 'view.js': `import './store.js'` },
    ],
    'faults that were there before': [
      { 'view.js': `import { gone } from './nowhere.js'\nexport default [gone, missing]` },
      { 'view.js': `import { gone } from './nowhere.js'\nexport default [gone, missing, 1]` },
    ],
    'a variable in a function that is called later': [
      {},
      { 'view.js': 'export default () => b\nconst b = 1' },
    ],
  }),
)('it accepts %s', ([, [files, changes]]) => {
  expect(faultsOf(files, changes)).toEqual([])
})

test('a place is found again in code that has moved and changed', () => {
  const relocate = relocator(
    `first(state) {\n  send(state)\n}\nsecond() {\n  commit('go')\n  send(state)\n}`,
    `second() {\n    commit("go")\n    send(state)\n}\nfirst() {\n    send(this.$state)\n}`,
  )
  expect(relocate({ file: 'a', line: 5, column: 10 })).toEqual({ file: 'a', line: 2, column: 12 })
  expect(relocate({ file: 'a', line: 6, column: 8 })).toEqual({ file: 'a', line: 3, column: 10 })
})
