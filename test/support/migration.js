import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { globbySync } from 'globby'

export const textsIn = (root) =>
  Object.fromEntries(
    globbySync('**/*.{js,ts,vue}', { cwd: root, ignore: ['dist', 'node_modules'] })
      .sort()
      .map((file) => [file, readFileSync(join(root, file), 'utf8')]),
  )

export const listing = (root) =>
  Object.entries(textsIn(root))
    .map(([file, text]) => `==> ${file}\n${text}`)
    .join('\n')

/** What a project's script prints, with real Vuex and Pinia. A warning is a failure. */
export async function outputOf(root, script = 'main.js') {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [script], { cwd: root })
  if (stderr) throw new Error(`${stderr}\n${listing(root)}`)
  return stdout
}
