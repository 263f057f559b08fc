import { createTransformer } from '../integrations/jest'

const factory: { createTransformer: typeof createTransformer } = { createTransformer }

export { factory as default, factory as 'module.exports' }
