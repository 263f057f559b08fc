import type { AppContext } from 'vue'

/** Whether a Vue 3 app is being rendered to a string, which gives it the context of `useSSRContext`. */
export const isOnServer = ({ provides }: AppContext): boolean => Symbol.for('v-scx') in provides
