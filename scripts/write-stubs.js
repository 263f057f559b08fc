// Writes what older tools need to find and load the built entries.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

function write(file, text) {
  mkdirSync(dirname(join(root, file)), { recursive: true })
  writeFileSync(join(root, file), `${text}\n`)
}

/** The entries that tools load with `require`. */
const REQUIRED = ['nuxt', 'webpack', 'babel', 'jest']

// Node's own `require` loads ES modules. That of Nuxt 2 doesn't, and webpack 4 wants a function.
const FILES = { loader: "loaders.js').compileLoader", 'map-loader': "loaders.js').mapLoader" }
for (const name of REQUIRED) FILES[name] = `${name}.js')`
for (const [name, rest] of Object.entries(FILES)) {
  write(
    `dist/${name}.cjs`,
    `module.exports = require('module').createRequire(__filename)('./${rest}`,
  )
}

for (const name of REQUIRED)
  write(`dist/${name}.d.cts`, `import entry from './${name}.js'\nexport = entry`)
for (const name of ['runtime', 'runtime-vue2', 'store']) {
  const from = `from '../browser/${name}.js'`
  write(
    `dist/legacy/${name}.d.cts`,
    `export * ${from}${name === 'store' ? `\nexport { default } ${from}` : ''}`,
  )
}

// webpack 4, Jest 27 and Nuxt 2 ignore `exports`, and look for a folder of the entry's name.
const legacy = (name) => ({
  main: `legacy/${name}.cjs`,
  module: `legacy/${name}.js`,
  types: `browser/${name}.d.ts`,
})
const FOLDERS = {
  runtime: legacy('runtime'),
  'runtime/vue2': legacy('runtime-vue2'),
  store: legacy('store'),
  client: { types: 'browser/client.d.ts' },
  ...Object.fromEntries(REQUIRED.map((name) => [name, { main: `${name}.cjs` }])),
}
for (const [folder, files] of Object.entries(FOLDERS)) {
  const fields = Object.entries(files).map(([field, file]) => [
    field,
    posix.relative(folder, `dist/${file}`),
  ])
  write(`${folder}/package.json`, JSON.stringify(Object.fromEntries(fields), null, 2))
}
