import { relative } from 'node:path'
import { check } from 'unplugin-vuex-asr/api'
import { expect } from 'vitest'
import { makeProject } from './paths.js'

/** Checks a project, and expects a finding on each line that ends in "wrong", and on no other. */
export function expectVerdicts(files, options, prepare = () => {}) {
  const root = makeProject(files)
  prepare(root)
  const marked = Object.entries(files).flatMap(([file, text]) =>
    text
      .split('\n')
      .flatMap((line, at) =>
        /(\/\/-?|\/\*|<!--) wrong( \S+)?$/.test(line) ? `${file}:${at + 1}` : [],
      ),
  )
  const report = check(root, options)
  const places = report.diagnostics.map(
    ({ file, line }) => `${relative(root, file).replaceAll('\\', '/')}:${line}`,
  )
  expect(places.sort(), JSON.stringify(report.diagnostics)).toEqual(marked.sort())
  expect(marked).not.toEqual([])
  return report
}

export const storeOf = (options, before = '') =>
  `import Vuex, { createStore } from 'vuex'\n${before}\nexport default createStore(${options})`
