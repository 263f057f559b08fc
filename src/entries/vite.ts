import { unplugin } from '../integrations/bundlers'

const vuexAsr: typeof unplugin.vite = unplugin.vite

export { vuexAsr as default, vuexAsr as 'module.exports' }
