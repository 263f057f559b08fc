import type { unplugin } from '../integrations/bundlers'
import { webpackPlugin } from '../integrations/webpack/plugin'

const vuexAsr = webpackPlugin as unknown as typeof unplugin.webpack

export { vuexAsr as default, vuexAsr as 'module.exports' }
