// A project with the package linked in, its types generated, and the language plugin on.
import { execFile } from 'node:child_process'
import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { vuexAsr } from './command.js'
import { makeProject, ROOT, writeFiles } from './paths.js'

export const TYPED_APP = join(ROOT, 'test/ecosystem/apps/typed/src')

export const EXACT = { 'src/exact.ts': readFileSync(join(TYPED_APP, 'exact.ts'), 'utf8') }

export const tsconfig = (compilerOptions, vueCompilerOptions, rest) =>
  JSON.stringify({
    compilerOptions: {
      ...{ strict: true, noEmit: true, skipLibCheck: true, noUnusedLocals: true, allowJs: true },
      ...{ target: 'es2022', module: 'preserve', moduleResolution: 'bundler', types: [] },
      ...compilerOptions,
    },
    include: ['src'],
    vueCompilerOptions: { plugins: ['unplugin-vuex-asr/volar'], ...vueCompilerOptions },
    ...rest,
  })

export function typedProject(files, { home, base = TYPED_APP } = {}) {
  const root = makeProject({ 'node_modules/.keep': '', 'tsconfig.json': tsconfig() }, home)
  if (base) cpSync(base, join(root, 'src'), { recursive: true })
  writeFiles(root, files)
  symlinkSync(ROOT, join(root, 'node_modules/unplugin-vuex-asr'), 'junction')
  const { stderr } = vuexAsr(root, ['types'])
  if (stderr) throw new Error(stderr)
  return root
}

/** Each error in vue-tsc's output, as `file:line:column code`. */
export const errorsIn = (output) =>
  Array.from(
    output.matchAll(/^(.*?)(?:\((\d+),(\d+)\): )?error TS(\d+)/gm),
    ([, file, line, column, code]) => `${file}:${line}:${column} ${code}`,
  )

export const vueTsc = (root) =>
  new Promise((resolve, reject) =>
    execFile(
      process.execPath,
      [join(ROOT, 'node_modules/vue-tsc/bin/vue-tsc.js'), '-p', '.'],
      { cwd: root },
      (_, stdout, stderr) => (stderr ? reject(new Error(stderr)) : resolve(errorsIn(stdout))),
    ),
  )

export const WRONG = {
  'src/wrong.ts': `import { useStore } from 'vuex'
useStore().commit('User/renam', 'Eve')
void useStore().getters.doubl`,
  'src/WrongUses.vue': `<script setup lang="ts">
import NumberField from './components/NumberField.vue'
import WrongChild from './WrongChild.vue'
</script>
<template>
  <NumberField asr-bind-state="User/name AS amount" />
  <NumberField asr-bind-state="count" />
  <WrongChild asr-bind-state="User/nmae AS a, count" asr-bind-getters="User/sise AS b" />
  <WrongChild asr-pass="nothing AS c" :asr-bind-state="\`User/\${nope} AS d\`" />
  <WrongChild asr-bind-state="count IS v-model VIA ad" />
</template>`,
  'src/WrongChild.vue': `<script>
// @ts-check
export default { mounted() { this.count.trim() } }
</script>
<template>{{ a }} {{ unbound }}</template>`,
}

export const WRONG_PLACES = [
  'src/WrongChild.vue:3:41 2339',
  'src/WrongChild.vue:5:22 2339',
  'src/WrongUses.vue:6:45 2322',
  'src/WrongUses.vue:7:4 2345',
  'src/WrongUses.vue:8:36 2339',
  'src/WrongUses.vue:8:72 2339',
  'src/WrongUses.vue:9:25 2339',
  'src/WrongUses.vue:9:64 2339',
  'src/WrongUses.vue:10:52 2339',
  'src/wrong.ts:2:19 2769',
  'src/wrong.ts:3:25 2551',
]
