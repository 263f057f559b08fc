// Loads one of the package's ES modules for a tool that calls `require`.
var Module = require('module')
require('./node-version.cjs').assertNode()

/**
 * The commands of ESLint 6 and 7 and of webpack-cli 3 install v8-compile-cache, which takes every
 * file for CommonJS. It exports no way to stop it, so its instance is caught at work.
 */
function stopCompileCache(nodeRequire) {
  Object.keys(nodeRequire.cache).forEach(function (file) {
    var internals = /v8-compile-cache\.js$/.test(file) && nodeRequire.cache[file].exports.__TEST__
    if (!internals) return
    var prototype = internals.NativeCompileCache.prototype
    var compile = prototype._moduleCompile
    prototype._moduleCompile = function () {
      this.uninstall()
      return compile.apply(this, arguments)
    }
    new Module(__filename)._compile('', __filename)
    prototype._moduleCompile = compile
  })
}

module.exports = function load(entry) {
  // Node's own `require` loads ES modules. That of Nuxt 2 doesn't.
  var nodeRequire = Module.createRequire(__filename)
  stopCompileCache(nodeRequire)
  return nodeRequire('../' + entry + '.js')
}
