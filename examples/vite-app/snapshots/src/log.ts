import { reactive } from 'vue'
import { createLogger } from 'vuex'
import type { MutationPayload, Payload } from 'vuex'

const KEPT = 12
let count = 0

export const commits = reactive<{ id: number; type: string; payload: string }[]>([])

/** Vuex's own logger, writing to the page as well as to the console. */
export const logger = createLogger({
  logActions: false,
  mutationTransformer(mutation) {
    const { type, payload } = mutation as Partial<MutationPayload> & Payload
    commits.unshift({ id: ++count, type, payload: JSON.stringify(payload) })
    commits.splice(KEPT)
    return mutation
  },
})
