import { unplugin } from './plugin'

const vuexAsr: typeof unplugin.rollup = unplugin.rollup

export { vuexAsr as default, vuexAsr as 'module.exports' }
