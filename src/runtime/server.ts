import type { AppContext } from 'vue'

/** Whether a Vue 3 app is being rendered on a server, which provides the key of `useSSRContext`. */
export const isOnServer = ({ provides }: AppContext): boolean => Symbol.for('v-scx') in provides
