// The adapter for Quasar, which passes the store in a context to boot files and `preFetch` hooks.
import { readIfThere } from '../../files'
import type { Adapter } from './types'

export const quasar: Adapter = {
  name: 'quasar',
  framework: {
    isUsedBy: (_, storeFile) => /quasar\/wrappers|#q-app/.test(readIfThere(storeFile) ?? ''),
    hooks: /^(preFetch|boot|route|define(Boot|Router|PreFetch))$/,
    files: /\/(plugins|middleware|boot)\/[^/]+$/,
  },
}
