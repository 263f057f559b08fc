export { compileLoader, mapLoader } from '../integrations/webpack/loaders'
