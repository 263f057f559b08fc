// The behaviour suite in Chromium, on the versions of Vue, Vuex and Pinia that `npm test` doesn't have.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { expectSuiteToPass } from '../support/e2e.js'
import { copySuite, hideChildren } from '../support/suite-builds.js'
import { useVariant } from './support/app.js'

const onVue2 = (vue, vuex) => ({ vue, 'vue-template-compiler': vue, vuex })
const NEXT = '3.6.0-rc.9'

const PAIRS = {
  '2.6.10': { dependencies: onVue2('2.6.10', '3.1.1') },
  '2.6.14': { dependencies: { ...onVue2('2.6.14', '3.6.2'), '@vue/composition-api': '1.7.2' } },
  '3.3.0': { dependencies: { vue: '3.3.0', vuex: '4.0.2' } },
  '3.4.38': { dependencies: { vue: '3.4.38', vuex: '4.1.0' } },
  '3.5.48': { dependencies: { vue: '3.5.48', vuex: '4.1.0', pinia: '4.1.0' } },
  // No peer range takes in a prerelease.
  [NEXT]: { dependencies: { vue: NEXT, vuex: '4.1.0' }, overrides: { vue: NEXT } },
}

describe.each(Object.entries(PAIRS))('Vue %s', (vue, manifest) => {
  const layer = vue < '3' ? 'suite-vue-2.6' : 'suite-vue-3'
  const app = useVariant(`suite-${vue}`, [copySuite, layer], manifest)

  async function expectToPass(mode) {
    if (manifest.dependencies['@vue/composition-api'])
      app.edit('behaviour/entries/vue2.6.js', 'import {', "import '../../composition.js'\nimport {")
    // The first releases of 3.3 leave a Pug template indented, which Pug refuses.
    if (vue === '3.3.0') app.edit('fixtures/pug/PugParent.vue', /^ {2}/gm, '')
    const output = await app.script('build', '--mode', mode)
    // Some fixtures leave a write or a name unbound on purpose.
    expect(output.replace(/.*\(missing-(model|binding)\)/g, '')).not.toMatch(/warning|vuex-asr\]/i)
    writeFileSync(join(app.root, 'dist/index.html'), '<body><script src="main.js"></script>')
    await expectSuiteToPass(await app.openFolder('dist'))
  }

  test.for(['development', 'production'])('%s', expectToPass)

  test.for(['development', 'production'])(
    '%s, with children that the build cannot read',
    (mode) => {
      hideChildren(app.root)
      return expectToPass(mode)
    },
  )
})
