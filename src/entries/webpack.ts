import { unplugin } from '../integrations/bundlers'

const vuexAsr: typeof unplugin.webpack = unplugin.webpack

export { vuexAsr as default, vuexAsr as 'module.exports' }
