import { defineStore } from 'pinia'

export const useProfile = defineStore('profile', {
  state: () => ({ nickname: 'Ada' }),
  getters: { greeting: (state) => `Hello, ${state.nickname || 'you'}!` },
  actions: {
    forget() {
      this.nickname = ''
    },
  },
})
