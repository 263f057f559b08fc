// Each folder in samples/ is an app that is awkward to move. After the move it must log what it did before, which its
// .log files record. The first lines of its main.js list the codes of the places that are left, and the modules that stay.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { check, migrate } from 'unplugin-vuex-asr/api'
import { describe, test } from 'vitest'
import { forVue2, listing, logOf, textsIn } from '../../support/migration.js'
import { makeProject, ROOT } from '../../support/paths.js'
import { HOMES } from '../../support/toolchains.js'

const SAMPLES = join(ROOT, 'test/tools/migrate/samples')

/** What the app logs on Vuex. It is only run if there is no record, so delete the record after an edit of a sample. */
async function logBefore(root, version, record) {
  if (!existsSync(record)) writeFileSync(record, await logOf(root, version))
  return readFileSync(record, 'utf8')
}

describe.each([3, 2])('on Vue %i, an app behaves as before with', (version) => {
  const names = readdirSync(SAMPLES).filter((name) => !name.endsWith(`-vue${5 - version}`))

  test.for(names)('%s', async (name, { expect }) => {
    const files = textsIn(join(SAMPLES, name))
    const listed = (word) => new RegExp(`^// ${word}: (.*)`, 'm').exec(files['main.js'])?.[1] ?? ''
    const root = makeProject(version === 2 ? forVue2(files) : files, HOMES[version])
    const before = await logBefore(root, version, join(SAMPLES, name, `vue${version}.log`))

    const { modules, left } = migrate(root, { write: true })
    const codes = [...new Set(left.map(({ code }) => code))].sort().join(', ')
    const staying = modules.flatMap((module) => (module.moved ? [] : module.name)).join(', ')
    expect(await logOf(root, version), listing(root)).toBe(before)
    expect([codes, staying], listing(root)).toEqual([listed('left'), listed('stays')])
    expect(/vuex(?!-asr)/i.test(listing(root)), listing(root)).toBe(!!(codes || staying))
    if (version === 2) return
    expect(check(root).diagnostics, listing(root)).toEqual([])
    const again = migrate(root)
    const placesIn = (all) => all.map(({ file, line, code }) => `${file}:${line} ${code}`)
    expect([again.files, placesIn(again.left)], listing(root)).toEqual([[], placesIn(left)])
  })
})
