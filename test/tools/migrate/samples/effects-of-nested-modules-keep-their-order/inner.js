import { nextId } from './ids.js'

log('inner')
export default { state: () => ({ id: nextId() }) }
