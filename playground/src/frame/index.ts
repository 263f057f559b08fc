// Runs in the sandboxed frame, which is the only place where the user's code does.
import * as pinia from 'pinia'
import * as vue from 'vue'
import * as vuex from 'vuex'
import * as runtime from '../../../src/entries/runtime'
import { GUARD } from '../protocol'
import type { ToFrame } from '../protocol'
import { EndlessCode, stopIfEndless } from './guard'
import { addHints } from './hints'
import { toJson } from './json'
import { log, logConsole, tell } from './log'
import { namesIn, vuexStoreIn } from './names'

const PACKAGES: Record<string, object> = { vue, vuex, pinia, 'unplugin-vuex-asr/runtime': runtime }

function fail(error: unknown): void {
  const isEndless = error instanceof EndlessCode
  const text = isEndless ? error.message : String(error)
  tell({ is: 'error', text, stack: String((error as Error | null)?.stack), isEndless })
}

const codes = new Map<string, string>()
const loaded = new Map<string, object>()

function require(request: string): object {
  if (Object.hasOwn(PACKAGES, request)) return { __esModule: true, ...PACKAGES[request] }
  const name = [request, `${request}.js`]
    .map((each) => each.replace('./', ''))
    .find((each) => codes.has(each))
  if (!name) throw new Error(`The playground has no "${request}" to import.`)
  if (!loaded.has(name)) {
    loaded.set(name, {})
    // Unlike `new Function`, this keeps the lines' numbers in a stack.
    const code = `(function (exports, require, ${GUARD}) {${codes.get(name)}\n})\n//# sourceURL=${name}`
    window.eval(code)(loaded.get(name), require, stopIfEndless)
  }
  return loaded.get(name)!
}

function logChanges({ store }: pinia.PiniaPluginContext): void {
  store.$onAction(({ name, args }) => log('commit', `${store.$id}/${name} ${toJson(args)}`))
  store.$subscribe(({ type }, state) => log('commit', `${store.$id} (${type}) ${toJson(state)}`), {
    detached: true,
  })
}

function mount(): void {
  const store = vuexStoreIn(require('store.js'))
  const app = vue.createApp((require('Parent.vue') as { default: vue.Component }).default)
  store?.subscribe(({ type, payload }) => log('commit', `${type} ${toJson(payload)}`))
  app.config.errorHandler = fail
  if (store) app.use(store)
  app.use(pinia.createPinia().use(logChanges)).mount('#app')
  tell({ is: 'mounted' })
}

logConsole()
addHints()
addEventListener('error', ({ error, message }) => fail(error ?? message))
addEventListener('unhandledrejection', ({ reason }) => fail(reason))

addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
  if (source !== parent) return
  for (const [name, code] of Object.entries(data.modules)) codes.set(name, code)
  try {
    if (data.is === 'app') mount()
    else tell({ is: 'names', names: namesIn(require('store.js')) })
  } catch (error) {
    fail(error)
  }
})
tell({ is: 'ready' })
