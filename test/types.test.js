import { spawnSync } from 'node:child_process'
import { cpSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { FIXTURES, makeProject, ROOT } from './support/paths.js'

test('vue-tsc accepts what is right, and refuses each line marked as wrong', () => {
  const vueTsc = join(ROOT, 'node_modules/vue-tsc/bin/vue-tsc.js')
  const root = makeProject({ 'node_modules/.keep': '' })
  cpSync(join(FIXTURES, 'types'), root, { recursive: true })
  symlinkSync(ROOT, join(root, 'node_modules/unplugin-vuex-asr'), 'junction')
  const { status, stdout } = spawnSync(process.execPath, [vueTsc, '-p', root], { encoding: 'utf8' })
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
})
