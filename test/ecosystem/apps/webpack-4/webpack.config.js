const vuexAsr = require('unplugin-vuex-asr/webpack')
const { VueLoaderPlugin } = require('vue-loader')

module.exports = {
  mode: 'production',
  devtool: 'source-map',
  entry: './src/main.js',
  module: { rules: [{ test: /\.vue$/, loader: 'vue-loader' }] },
  plugins: [new VueLoaderPlugin(), vuexAsr()],
}
