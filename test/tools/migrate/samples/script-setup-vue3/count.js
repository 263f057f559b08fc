import { computed } from 'vue'
import { useStore } from 'vuex'

export function useCount() {
  const { state } = useStore()
  return computed(() => state.a.n * 100)
}
