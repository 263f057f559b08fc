import { fileURLToPath } from 'node:url'
import { rolldown } from 'rolldown'
import { defineConfig, normalizePath } from 'vite'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

/** The frame has no origin and may load nothing, so its script goes into it as text. */
const frameScript = {
  name: 'frame-script',
  resolveId: (id) => (id === 'virtual:frame-script' ? `\0${id}` : null),
  async load(id) {
    if (id !== '\0virtual:frame-script') return null
    const define = {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    }
    const build = await rolldown({
      input: here('src/frame/index.ts'),
      transform: { define },
      resolve: { alias: { '@vue/devtools-api': here('src/frame/no-devtools.ts') } },
    })
    const { output } = await build.generate({ format: 'iife', minify: true })
    return `export default ${JSON.stringify(output[0].code)}`
  },
}

/** The package finds its worker and its manifest by its own address, and Vite would try to bundle them. */
const withoutOwnFiles = {
  name: 'without-own-files',
  enforce: 'pre',
  transform: (code, id) =>
    id.startsWith(normalizePath(here('../src/')))
      ? code.replaceAll('import.meta.url', 'location.href')
      : null,
}

export default defineConfig({
  base: './',
  plugins: [frameScript, withoutOwnFiles],
  // The compiler is the package's own source. What it takes from Node comes from the page.
  resolve: {
    alias: [
      { find: 'node:path', replacement: 'pathe' },
      { find: /^node:.*/, replacement: here('src/compiler/node.ts') },
    ],
  },
  // In production, Vue's compiler gives a link in the place of each error's reason.
  define: { 'process.env.BABEL_8_BREAKING': 'false', 'process.env.NODE_ENV': '"development"' },
  build: {
    chunkSizeWarningLimit: 3000,
    rolldownOptions: { input: [here('index.html'), here('guide.html')] },
  },
})
