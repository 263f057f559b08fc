import { createStore } from 'vuex'
import { User } from './user'

const list = (title: string) => ({
  namespaced: true,
  state: () => ({ rows: [{ title, isDone: false }] }),
})

export const makeStore = () =>
  createStore({
    strict: true,
    state: () => ({
      count: 1,
      fields: [{ namespace: 'User', bind: 'name', alias: 'configured' }],
    }),
    getters: { double: (state) => state.count * 2 },
    mutations: { add: (state, by = 1) => void (state.count += by) },
    modules: { User, Work: list('Ship'), plain: { modules: { Home: list('Cook') } } },
  })
