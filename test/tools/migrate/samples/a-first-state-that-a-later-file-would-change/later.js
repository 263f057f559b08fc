import { pages } from './pages.js'

pages.push('admin')
localStorage.setItem('token', 'new')
