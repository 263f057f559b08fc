import { createPinia, defineStore } from 'pinia'

export const stores = createPinia()
export const useTheme = defineStore('theme', { state: () => ({ name: 'dark' }) })
