export { default as Renamed } from './ManyWays.vue'
