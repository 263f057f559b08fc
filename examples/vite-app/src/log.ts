import { reactive } from 'vue'
import { createLogger } from 'vuex'

const KEPT = 12
let count = 0

export const commits = reactive([])

/** Vuex's own logger, writing to the page as well as to the console. */
export const logger = createLogger({
  logActions: false,
  mutationTransformer(mutation) {
    commits.unshift({ id: ++count, type: mutation.type, payload: JSON.stringify(mutation.payload) })
    commits.splice(KEPT)
    return mutation
  },
})
