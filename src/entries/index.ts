import { unplugin } from '../integrations/bundlers'

export type { Options } from '../project/options'
export { unplugin as default, unplugin as 'module.exports' }
