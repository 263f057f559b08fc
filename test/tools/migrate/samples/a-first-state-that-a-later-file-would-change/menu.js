import { pages } from './pages.js'

export default { state: { pages: [...pages] } }
