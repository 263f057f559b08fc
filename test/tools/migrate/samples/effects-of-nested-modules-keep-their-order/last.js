import { nextId } from './ids.js'

log('last')
export default { state: { id: nextId() } }
