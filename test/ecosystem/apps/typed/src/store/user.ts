import type { ActionTree, GetterTree, Module } from 'vuex'
import { Role } from './types'
import type { Address } from './types'

interface Friend {
  name: string
  friends: Friend[]
}

interface UserState {
  name: string
  role: Role
  address: Address
  best: Friend | null
}

const getters: GetterTree<UserState, unknown> = {
  size: (state) => state.name.length,
  sizes: (_, getters) => [getters.size],
}

const actions: ActionTree<UserState, unknown> = {
  async save({ commit, getters }, name: string) {
    commit('rename', name)
    return { size: getters.size }
  },
}

export const User: Module<UserState, unknown> = {
  namespaced: true,
  state: () => ({
    name: 'Ada',
    role: Role.Guest,
    address: { street: 'Mill Lane', city: 'London' },
    best: null,
  }),
  getters,
  mutations: {
    rename(state, name: string) {
      state.name = name
    },
  },
  actions,
}
