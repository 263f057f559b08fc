import { routes } from '../router.js'

export default {
  namespaced: true,
  state: { name: '', pages: routes.length },
  actions: { login: ({ state }, name) => (state.name = name) },
}
