import { eslintPlugin } from '../integrations/eslint'

export { eslintPlugin as default, eslintPlugin as 'module.exports' }
