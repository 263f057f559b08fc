import { nuxtModule } from '../integrations/nuxt'

export { nuxtModule as default, nuxtModule as 'module.exports' }
