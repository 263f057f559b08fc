import { createStore } from 'vuex'

export default createStore({
  strict: true,
  state: () => ({ order: { address: { city: 'Oslo' }, items: ['bread'] } }),
})
