import { join } from 'node:path'
import vuexAsr from 'unplugin-vuex-asr/vite'
import { defineConfig } from 'vitest/config'
import { FIXTURES, STORE, VUE2 } from './test/support/paths.js'
import { ALIASES, viteFor } from './test/support/toolchains.js'

const shared = {
  setupFiles: 'test/support/setup.js',
  unstubEnvs: true,
  testTimeout: 120_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 20_000 }, requireAssertions: true },
}

// Test Utils 1 requires Vue, so the components must get the same copy.
const COMMON_JS = {
  '@vue/test-utils': join(VUE2, 'node_modules/@vue/test-utils/dist/vue-test-utils.js'),
  vuex: join(VUE2, 'node_modules/vuex/dist/vuex.mjs'),
  vue: join(VUE2, 'node_modules/vue/dist/vue.runtime.mjs'),
}

/** As an app sets Vitest up: Vue's plugin and ours. */
const unitTesting = async (version) => ({
  plugins: [
    (await viteFor(version)).vue(),
    vuexAsr({ version, root: FIXTURES, store: STORE, check: false }),
  ],
  resolve: { alias: { ...ALIASES[version], ...(version === 2 && COMMON_JS) } },
  test: {
    ...shared,
    name: `Test Utils on Vue ${version}`,
    include: [`test/unit-testing/vue${version}.test.js`],
    environment: 'jsdom',
    server: { deps: { inline: [/\/dist\/browser\//] } },
  },
})

/** `npm test` leaves these to `npm run test:ecosystem`. */
const SLOW = [
  'test/e2e/{bundlers,hot-updates,original-app,playground,playground-mistakes}.test.js',
  'test/integrations/{cache,staleness}.test.js',
  'test/tools/migrate/{manual,property,samples}.test.js',
]

const ofPackage = (name, include, exclude = []) => ({
  test: {
    ...shared,
    name,
    include,
    exclude,
    // The tests use the built package, as Node loads it for a user.
    server: { deps: { external: [/\/dist\//, /\.cjs$/] } },
  },
})

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.js',
    // Vitest would leave one core unused, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      ofPackage(
        'package',
        ['test/**/*.test.js'],
        ['test/{ecosystem,unit-testing,vue2,fixtures}/**', ...SLOW],
      ),
      ofPackage('slow', SLOW),
      await unitTesting(3),
      await unitTesting(2),
    ],
  },
})
