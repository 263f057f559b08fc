import { test } from 'vitest'
import { describeInBrowser, expectSuiteToPass, openFolder } from '../support/e2e.js'
import { makeProject } from '../support/paths.js'
import { withLoaders, withRollup, withVite } from '../support/suite-builds.js'

const BUILDS = {
  'Vite 8, development': withVite(3, 'development'),
  'Vite 8, production': withVite(3, 'production'),
  'webpack, development': withLoaders('webpack', 3, 'development'),
  'webpack, production': withLoaders('webpack', 3, 'production'),
  'Rspack, development': withLoaders('rspack', 3, 'development'),
  'Rspack, production': withLoaders('rspack', 3, 'production'),
  Rollup: withRollup('rollup'),
  Rolldown: withRollup('rolldown'),
  'Vue 2, Vite 7, development': withVite(2, 'development'),
  'Vue 2, Vite 7, production': withVite(2, 'production'),
  'Vue 2, webpack, development': withLoaders('webpack', 2, 'development'),
  'Vue 2, webpack, production': withLoaders('webpack', 2, 'production'),
}

describeInBrowser('the behaviour suite in Chromium', () => {
  test.for(Object.keys(BUILDS))('%s', async (name) => {
    const outDir = makeProject({ 'index.html': '<body><script src="main.js"></script>' })
    await BUILDS[name](outDir)
    await expectSuiteToPass(await openFolder(outDir))
  })
})
