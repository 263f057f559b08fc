import { defineStore } from 'pinia'
import store from './store.js'

export const useCartStore = defineStore('cart', {
  getters: { label: () => `${store.state.cart.n} items` },
})
