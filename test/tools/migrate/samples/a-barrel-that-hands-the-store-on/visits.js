import { shop } from './barrel.js'

export function visit() {
  shop.commit('VISIT')
  return shop.state.visits
}
