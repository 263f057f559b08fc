import { unplugin } from '../integrations/bundlers'

const vuexAsr: typeof unplugin.rolldown = unplugin.rolldown

export { vuexAsr as default, vuexAsr as 'module.exports' }
