import { unplugin } from '../integrations/bundlers'

const vuexAsr: typeof unplugin.rspack = unplugin.rspack

export { vuexAsr as default, vuexAsr as 'module.exports' }
