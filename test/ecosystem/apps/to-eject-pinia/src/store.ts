import { createPinia, defineStore } from 'pinia'

export const useUser = defineStore('user', {
  state: () => ({ name: 'Ada', tags: ['first'], address: { city: 'Oslo' } }),
  getters: { label: ({ name, address }) => `${name} in ${address.city}` },
  actions: {
    add(tag: string) {
      this.tags.push(`${tag}+`)
    },
    rename(name: string) {
      this.name = name
    },
    clear() {
      this.tags = []
    },
  },
})

export const makeStore = createPinia
