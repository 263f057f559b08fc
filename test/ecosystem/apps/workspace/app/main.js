import App from 'ui/src/App.vue'
import User from 'ui/src/user.js'
import { createApp } from 'vue'
import { createStore } from 'vuex'

createApp(App)
  .use(createStore({ modules: { User } }))
  .mount('#app')
