import vue from '@vitejs/plugin-vue'
import vueJsx from '@vitejs/plugin-vue-jsx'
import components from 'unplugin-vue-components/vite'
import vuexAsr from 'unplugin-vuex-asr/vite'

const hiddenChildren = {
  name: 'hidden-children',
  resolveId(id, importer) {
    return id.startsWith('hidden:') ? this.resolve(id.slice('hidden:'.length), importer) : null
  },
}

export default ({ mode }) => {
  process.env.NODE_ENV = mode
  return {
    plugins: [
      // Vue 3.3 has `defineModel` behind this flag.
      vue({ script: { defineModel: true } }),
      vuexAsr({ store: 'fixtures/store.js', check: false }),
      hiddenChildren,
      vueJsx(),
      components({
        dirs: ['fixtures/children'],
        dts: false,
        include: /LibraryInputs|AutoImported/,
      }),
    ],
    define: {
      'process.env.NODE_ENV': JSON.stringify(mode),
      // Keeps a development build's templates apart from setup, as the dev server does.
      __VUE_PROD_DEVTOOLS__: mode === 'development',
    },
    build: {
      minify: false,
      lib: {
        entry: 'behaviour/entries/vue3-ecosystem.js',
        formats: ['iife'],
        name: 'unused',
        fileName: () => 'main.js',
      },
    },
  }
}
