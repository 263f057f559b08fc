import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { useVariant } from './support/app.js'
import { expectToWork, lineOf } from './support/page.js'

const OLDEST = {
  scripts: { build: 'NODE_OPTIONS=--openssl-legacy-provider webpack' },
  dependencies: {
    vue: '2.6.10',
    'vue-loader': '15.7.1',
    'vue-template-compiler': '2.6.10',
    vuex: '3.1.1',
    webpack: '4.41.2',
    'webpack-cli': '3.3.12',
  },
}

describe.each([
  ['4.47', {}],
  ['4.41', OLDEST],
])('webpack %s', (version, manifest) => {
  const app = useVariant(`webpack-${version}`, ['shared', 'on-vue-2', 'webpack-4'], manifest)

  test('builds with no Babel, with maps into the source', async () => {
    expect(await app.script('build')).not.toMatch(/warning/i)
    await expectToWork(await app.openFolder('.'))
    expect(lineOf(join(app.root, 'dist'), 'thrown on line 15')).toBe(15)
  })
})
