const { VueLoaderPlugin } = require('vue-loader')

const tool = process.argv[2]
const bundler = require(tool === 'rspack' ? '@rspack/core' : 'webpack')
const vuexAsr = require(`unplugin-vuex-asr/${tool}`)

const config = {
  mode: 'production',
  entry: './main.js',
  module: { rules: [{ test: /\.vue$/, loader: 'vue-loader' }] },
  plugins: [new VueLoaderPlugin(), vuexAsr()],
}
bundler(config, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString())
})
