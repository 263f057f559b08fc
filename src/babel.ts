import { babelPlugin } from './plugin/babel'

export { babelPlugin as default, babelPlugin as 'module.exports' }
