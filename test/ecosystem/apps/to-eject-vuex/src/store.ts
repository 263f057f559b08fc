import { createStore } from 'vuex'
import type { Module } from 'vuex'

const user: Module<{ name: string; tags: string[]; address: { city: string } }, unknown> = {
  namespaced: true,
  state: () => ({ name: 'Ada', tags: ['first'], address: { city: 'Oslo' } }),
  getters: { label: ({ name, address }) => `${name} in ${address.city}` },
  mutations: {
    setName: (state, name: string) => void (state.name = name),
    setTags: (state, tags: string[]) => void (state.tags = tags),
  },
  actions: {
    add: ({ commit, state }, tag: string) => commit('setTags', [...state.tags, `${tag}+`]),
    rename: ({ commit }, name: string) => commit('setName', name),
    clear: ({ commit }) => commit('setTags', []),
  },
}

export const makeStore = () => createStore({ strict: true, modules: { user } })
