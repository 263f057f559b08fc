import { unplugin } from './plugin'

const vuexAsr: typeof unplugin.rolldown = unplugin.rolldown

export { vuexAsr as default, vuexAsr as 'module.exports' }
