import { unplugin } from './plugin'

export type { Options } from './project/options'
export { unplugin as default, unplugin as 'module.exports' }
