import { createStore } from 'vuex'
import type { Module } from 'vuex'
import { logger } from './log'

interface Person {
  name: string
  address: { street: string; city: string }
}

export interface Task {
  id: number
  title: string
  isDone: boolean
}

interface TaskList {
  draft: string
  nextId: number
  items: Task[]
}

const Profile: Module<Person, unknown> = {
  namespaced: true,
  state: () => ({ name: 'Ada', address: { street: 'Mill Lane', city: 'London' } }),
  getters: {
    greeting: ({ name, address }) =>
      `Hello, ${name || 'stranger'} from ${address.city || 'nowhere'}`,
  },
}

const taskList = (...titles: string[]): Module<TaskList, unknown> => ({
  namespaced: true,
  state: () => ({
    draft: '',
    nextId: titles.length,
    items: titles.map((title, id) => ({ id, title, isDone: false })),
  }),
  getters: {
    summary: ({ items }) => `${items.filter((item) => item.isDone).length} of ${items.length} done`,
  },
  mutations: {
    append(state, title: string) {
      state.items.push({ id: state.nextId++, title, isDone: false })
      state.draft = ''
    },
    clearDone(state) {
      state.items = state.items.filter((item) => !item.isDone)
    },
  },
  actions: {
    add({ state, commit }) {
      if (state.draft.trim()) commit('append', state.draft.trim())
    },
  },
})

export default createStore({
  strict: true,
  plugins: [logger],
  modules: {
    Profile,
    Work: taskList('Review the compiled output', 'Remove the global mixin', 'Ship it'),
    Home: taskList('Water the plants'),
  },
})
