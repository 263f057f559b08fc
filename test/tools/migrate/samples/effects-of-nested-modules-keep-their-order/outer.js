import { nextId } from './ids.js'
import inner from './inner.js'

log('outer')
export default { state: () => ({ id: nextId() }), modules: { inner } }
