export { default as shop } from './store.js'
