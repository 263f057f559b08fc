import { createApp } from 'vue'
import App from './App.vue'
import GlobalText from './components/GlobalText.vue'
import { makeStore } from './store'

declare module 'vue' {
  interface GlobalComponents {
    GlobalText: typeof GlobalText
  }
}

createApp(App).component('GlobalText', GlobalText).use(makeStore()).mount('#app')
