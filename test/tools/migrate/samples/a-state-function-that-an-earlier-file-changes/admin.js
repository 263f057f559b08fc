import { pages } from './pages.js'

pages.push('admin')
