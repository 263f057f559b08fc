export default {
  modules: ['unplugin-vuex-asr/nuxt'],
  vuexAsr: { check: 'error' },
  components: ['~/src/components'],
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  sourcemap: true,
  telemetry: false,
  devtools: { enabled: false },
  compatibilityDate: '2025-07-15',
}
