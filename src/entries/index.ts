import { unplugin } from '../integrations/bundlers'

export type { Options } from '../project/options'
// With the export name 'module.exports', Node's `require` returns the plugin itself. The other
// entries do the same.
export { unplugin as default, unplugin as 'module.exports' }
