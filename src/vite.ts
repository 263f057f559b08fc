import { unplugin } from './plugin'

const vuexAsr: typeof unplugin.vite = unplugin.vite

export { vuexAsr as default, vuexAsr as 'module.exports' }
