import { defineStore } from 'pinia'

export const useUser = defineStore('user', {
  state: () => ({ name: 'Ada', home: { city: 'Oslo' } }),
  getters: { size: (state) => state.name.length },
})
