import { languagePlugin } from '../integrations/volar'

export { languagePlugin as default, languagePlugin as 'module.exports' }
