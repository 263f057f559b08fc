import { unplugin } from '../integrations/bundlers'

const vuexAsr: typeof unplugin.rollup = unplugin.rollup

export { vuexAsr as default, vuexAsr as 'module.exports' }
