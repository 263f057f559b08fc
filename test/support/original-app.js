// The test app inside the npm package vuex-asr@0.7.52, laid out at test time.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { expect } from 'vitest'
import { makeProject, VUE2, writeFiles } from './paths.js'
import { HOMES, viteBuild } from './toolchains.js'

const PACKAGE = join(VUE2, 'node_modules/vuex-asr')
const SPECS = join(PACKAGE, 'tests/e2e/specs')

export const specNames = () => readdirSync(SPECS)
export const ROUTES = [
  ...['state', 'getters', 'mutations', 'actions', 'config'].map(
    (kind) => `asr-bind-${kind}-overview`,
  ),
  'asr-pass-overview',
  'sandbox',
]

const MAIN_FOR_VUE3 = `
import { createApp } from 'vue'
import { createRouter, createWebHashHistory } from 'vue-router'
import App from './App.vue'
import store from './vuex/store'

const views = import.meta.glob('./views/{Asr,Sandbox}*.vue', { eager: true, import: 'default' })
const pathOf = (file) => file.slice(7, -4).replace(/\\B[A-Z]/g, '-$&').toLowerCase()
const routes = Object.entries(views).map(([file, component]) => ({ path: pathOf(file), component }))
routes.push({ path: '/', component: { render: () => null } })
createApp(App).use(store).use(createRouter({ history: createWebHashHistory(), routes })).mount('#root')
`

/** `runtime: true` builds it with the original's runtime plugin in place of ours. */
export async function buildOriginalApp({ version, runtime }) {
  const root = makeProject({}, HOMES[version])
  const app = join(root, 'test-suite')
  cpSync(join(PACKAGE, 'test-suite'), app, { recursive: true })
  const edit = (file, change) =>
    writeFileSync(join(app, file), change(readFileSync(join(app, file), 'utf8')))

  if (version === 3) {
    edit('vuex/store.js', (code) =>
      code.replace('import Vue from "vue";', '').replace('Vue.use(Vuex);', ''),
    )
    edit('main.js', () => MAIN_FOR_VUE3)
  } else if (runtime) cpSync(join(PACKAGE, 'src'), join(root, 'src'), { recursive: true })
  else edit('main.js', (code) => code.replace(/^.*VuexAsr.*$/gm, ''))
  const mountPoint = version === 3 ? 'root' : 'app'
  writeFiles(root, {
    'index.html': `<div id="${mountPoint}"></div><script type="module" src="/test-suite/main.js"></script>`,
    'no-worker.js': 'export const register = () => {}',
  })

  // Its styles are Sass, and have no part in what is tested.
  const dropSass = {
    name: 'drop-sass',
    enforce: 'pre',
    transform: (code, id) => (id.endsWith('.vue') ? code.replace(/<style[^]*<\/style>/, '') : null),
  }
  await viteBuild({
    root,
    version,
    mode: 'development',
    // One of that store's actions commits to a module that it lacks.
    options: runtime ? false : { check: 'error', exclude: /node_modules|general-settings/ },
    plugins: [dropSass],
    alias: { 'register-service-worker': join(root, 'no-worker.js') },
  })
  return join(root, 'dist')
}

/** Runs one of the package's own Nightwatch specs on a Playwright page. */
export async function runSpec(name, page, baseUrl) {
  const steps = []
  const step =
    (action) =>
    (...args) => (steps.push(() => action(...args)), browser)
  const first = (selector) => page.locator(selector).first()
  const browser = {
    url: step((url) => page.goto(url)),
    waitForElementVisible: step((selector) => first(selector).waitFor()),
    setValue: step(async (selector, text) => {
      await first(selector).press('End')
      await first(selector).pressSequentially(text)
    }),
    pause: step(() => {}),
    end: step(() => {}),
    assert: {
      elementPresent: step((selector) => first(selector).waitFor({ state: 'attached' })),
      containsText: step((selector, text) =>
        expect.poll(() => first(selector).innerText()).toContain(text),
      ),
      value: step((selector, text) => expect.poll(() => first(selector).inputValue()).toBe(text)),
    },
  }
  const module = {}
  runInNewContext(readFileSync(join(SPECS, name), 'utf8'), {
    module,
    process: { env: { VUE_APP_DEV_SERVER_URL: baseUrl } },
  })
  for (const spec of Object.values(module.exports)) spec(browser)
  for (const run of steps) await run()
}
