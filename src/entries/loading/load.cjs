// Loads one of the package's ES modules for a tool that calls `require`.
var Module = require('module')
require('./node-version.cjs').assertNode()

/**
 * Uninstalls v8-compile-cache, which the commands of ESLint 6 and 7 and of webpack-cli 3 load, and
 * which treats every file as CommonJS. It doesn't export its instance, so one of its methods is
 * patched to call `uninstall`, and then triggered by compiling an empty module.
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
  // Node's own `require` can load ES modules, but the one that Nuxt 2 gives this file can't.
  var nodeRequire = Module.createRequire(__filename)
  stopCompileCache(nodeRequire)
  return nodeRequire('../' + entry + '.js')
}
