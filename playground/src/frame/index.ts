// Runs in the sandboxed frame, which is the only place where the user's code does.
import * as pinia from 'pinia'
import * as vue from 'vue'
import * as vuex from 'vuex'
import * as runtime from '../../../src/entries/runtime'
import type { FromFrame, ToFrame } from '../protocol'
import { namesIn, vuexStoreIn } from './names'

const PACKAGES: Record<string, object> = { vue, vuex, pinia, 'unplugin-vuex-asr/runtime': runtime }

const tell = (message: FromFrame): void => parent.postMessage(message, '*')
const complain = (...parts: unknown[]): void => tell({ is: 'problem', text: String(parts[0]) })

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
    new Function('exports', 'require', codes.get(name)!)(loaded.get(name), require)
  }
  return loaded.get(name)!
}

function logChanges({ store }: pinia.PiniaPluginContext): void {
  store.$onAction(({ name, args }) =>
    tell({ is: 'commit', text: `${store.$id}/${name} ${JSON.stringify(args)}` }),
  )
  store.$subscribe(
    ({ type }, state) =>
      tell({ is: 'commit', text: `${store.$id} (${type}) ${JSON.stringify(state)}` }),
    { detached: true },
  )
}

function mount(): void {
  const store = vuexStoreIn(require('store.js'))
  const app = vue.createApp((require('Parent.vue') as { default: vue.Component }).default)
  store?.subscribe(({ type, payload }) =>
    tell({ is: 'commit', text: `${type} ${JSON.stringify(payload) ?? ''}` }),
  )
  if (store) app.use(store)
  app.use(pinia.createPinia().use(logChanges)).mount('#app')
}

console.warn = console.error = complain
addEventListener('error', ({ error, message }) => complain(error ?? message))
addEventListener('unhandledrejection', ({ reason }) => complain(reason))

addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
  if (source !== parent) return
  for (const [name, code] of Object.entries(data.modules)) codes.set(name, code)
  try {
    if (data.is === 'app') mount()
    else tell({ is: 'names', names: namesIn(require('store.js')) })
  } catch (error) {
    complain(error)
  }
})
tell({ is: 'ready' })
