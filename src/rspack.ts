import { unplugin } from './plugin'

const vuexAsr: typeof unplugin.rspack = unplugin.rspack

export { vuexAsr as default, vuexAsr as 'module.exports' }
