import { createStore } from 'vuex'

export default createStore({
  state: { site: 'Shop' },
  getters: { title: (state) => state.site.toUpperCase() },
})
