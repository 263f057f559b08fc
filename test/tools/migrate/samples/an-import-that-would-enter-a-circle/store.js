import { createStore } from 'vuex'
import { translate } from './settings.js'

export default createStore({
  state: { language: 'nb' },
  getters: { greeting: (state) => translate(state.language) },
})
