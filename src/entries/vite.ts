import type { unplugin } from '../integrations/bundlers'
import { vitePlugin } from '../integrations/vite'

// This skips unplugin's wrapper, which adds nothing for Vite and would load other bundlers' code.
const vuexAsr = vitePlugin as typeof unplugin.vite

export { vuexAsr as default, vuexAsr as 'module.exports' }
