import { babelPlugin } from '../integrations/babel'

export { babelPlugin as default, babelPlugin as 'module.exports' }
