// Writes what older tools, and older versions of Node, need to find and load the built entries.
import { chmodSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { transform } from 'sucrase'

const root = fileURLToPath(new URL('..', import.meta.url))

function write(file, ...lines) {
  mkdirSync(dirname(join(root, file)), { recursive: true })
  writeFileSync(join(root, file), `${lines.join('\n')}\n`)
}

cpSync(join(root, 'src/entries/loading'), join(root, 'dist/loading'), { recursive: true })

/** A file that a command copies into a project, in each language that the project may have. */
async function writeTemplate(source, target) {
  const typed = readFileSync(join(root, source), 'utf8')
  const plain = transform(typed.replace(/^declare const process[^]*?\n\n/m, ''), {
    transforms: ['typescript'],
    disableESTransforms: true,
  })
  const style = { ...(await resolveConfig(join(root, source))), parser: 'babel' }
  write(`${target}.ts`, typed.trimEnd())
  write(`${target}.js`, (await format(plain.code, style)).trimEnd())
}

await writeTemplate('src/tools/migrate/bridge/vuex-bridge.ts', 'dist/bridge/vuex-bridge')
await writeTemplate('src/tools/eject/template/set-state.ts', 'dist/eject/set-state')
// `eject` leaves the generated types with the helpers that they use.
const helpers = readFileSync(join(root, 'src/runtime/public-types/store.ts'), 'utf8')
write(
  'dist/eject/helpers.d.ts.txt',
  "// The helper types that the store's types are written with.",
  '/* eslint-disable */',
  helpers
    .replace(/.*\n/, '')
    .replace(/^\/\/ eslint-disable.*\n/m, '')
    .trimEnd(),
)

// Just the versions of Node that we support know the condition "module-sync", which leads to an
// entry itself. Every other way in tests the version first.
const ENTRIES = 'index vite webpack rspack rollup rolldown babel jest nuxt volar eslint api'
const LOAD = `require('./loading/load.cjs')`
for (const name of ENTRIES.split(' ')) {
  const isApi = name === 'api'
  const from = `'./${name}.js'`
  write(`dist/${name}.cjs`, `module.exports = ${LOAD}('${name}')`)
  write(
    `dist/${name}.mjs`,
    `import nodeVersion from './loading/node-version.cjs'`,
    'nodeVersion.assertNode()',
    isApi
      ? `export const { AsrError, check, migrate, transform } = await import(${from})`
      : `export default (await import(${from})).default`,
  )
  write(
    `dist/${name}.d.mts`,
    `export * from ${from}`,
    isApi ? '' : `export { default } from ${from}`,
  )
  if (isApi) write(`dist/${name}.d.cts`, `export * from ${from}`)
  else {
    const types = `declare namespace entry { type Options = import('./index.js').Options }`
    write(
      `dist/${name}.d.cts`,
      `import plugin from ${from}`,
      'declare const entry: typeof plugin',
      types,
      'export = entry',
    )
  }
}
write('dist/loader.cjs', `module.exports = ${LOAD}('loaders').compileLoader`)
write('dist/map-loader.cjs', `module.exports = ${LOAD}('loaders').mapLoader`)
write(
  'dist/cli.js',
  '#!/usr/bin/env node',
  `import nodeVersion from './loading/node-version.cjs'`,
  `if (!nodeVersion.problem) import('./command.js')`,
  'else {',
  '  console.error(nodeVersion.problem)',
  '  process.exitCode = 2',
  '}',
)
chmodSync(join(root, 'dist/cli.js'), 0o755)

// Where no bundler of ours leads an app's own import to the build for Vue 2.6, `require` does.
const CHOICES = { 'runtime-vue2': 'runtime', store: 'store' }
for (const [name, old] of Object.entries(CHOICES)) {
  write(
    `dist/legacy/${name}.any.cjs`,
    `const chosen = /^2\\.6\\./.test(require('vue').version)`,
    `  ? require('../vue2.6/${old}.cjs')`,
    `  : require('./${name}.cjs')`,
    // Written so that tools which only read the file see what kind of module it is.
    `Object.defineProperty(exports, '__esModule', { value: true })`,
    'Object.assign(exports, chosen)',
    name === 'store' ? 'exports.default = chosen.default' : '',
  )
}

const typesOf = (name) => {
  const from = `from '../browser/${name}.js'`
  return [`export * ${from}`, name === 'store' ? `export { default } ${from}` : '']
}
write('dist/legacy/runtime.d.cts', ...typesOf('runtime'))
for (const [name, old] of Object.entries(CHOICES)) {
  for (const file of [`legacy/${name}.any.d.cts`, `vue2.6/${old}.d.cts`, `vue2.6/${old}.d.ts`])
    write(`dist/${file}`, ...typesOf(name))
}

// webpack 4, Jest 27 and Nuxt 2 ignore `exports`, and look for a folder of the entry's name.
const inBrowser = (types, module, main = module) => ({
  main: `${main}.cjs`,
  module: `${module}.js`,
  types: `browser/${types}.d.ts`,
})
const FOLDERS = {
  runtime: inBrowser('runtime', 'legacy/runtime'),
  'runtime/vue2': inBrowser('runtime-vue2', 'legacy/runtime-vue2', 'legacy/runtime-vue2.any'),
  'runtime/vue2.6': inBrowser('runtime-vue2', 'vue2.6/runtime'),
  store: inBrowser('store', 'legacy/store', 'legacy/store.any'),
  'store/vue2.6': inBrowser('store', 'vue2.6/store'),
  client: { types: 'browser/client.d.ts' },
  ...Object.fromEntries(
    ['nuxt', 'webpack', 'babel', 'jest'].map((name) => [name, { main: `${name}.cjs` }]),
  ),
}
for (const [folder, files] of Object.entries(FOLDERS)) {
  const fields = Object.entries(files).map(([field, file]) => [
    field,
    posix.relative(folder, `dist/${file}`),
  ])
  write(`${folder}/package.json`, JSON.stringify(Object.fromEntries(fields), null, 2))
}

// ESLint before 6.8 takes no config that ends in .cjs.
write('eslintrc/package.json', JSON.stringify({ type: 'commonjs' }))
write('eslintrc/index.js', `module.exports = require('../dist/loading/eslintrc.cjs')`)
write('eslintrc/index.d.ts', 'declare const config: object', 'export = config')
