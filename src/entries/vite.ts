import type { unplugin } from '../integrations/bundlers'
import { vitePlugin } from '../integrations/vite'

// Without unplugin's wrapper, which adds nothing for Vite and would load the other bundlers' code.
const vuexAsr = vitePlugin as typeof unplugin.vite

export { vuexAsr as default, vuexAsr as 'module.exports' }
