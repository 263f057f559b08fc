import { defineStore } from 'pinia'
import vuexStore from './store.js'

export const useUserStore = defineStore('user', {
  state: () => ({ name: 'Ada' }),
  actions: {
    async greet() {
      vuexStore.commit('cart/add', this.name.length)
    },
  },
})
