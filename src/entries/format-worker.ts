// Runs the project's Prettier and ESLint over a migration's texts. Its working folder is the project's.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type * as Eslint from 'eslint'
import type * as Prettier from 'prettier'
import { dependenciesIn } from '../files/packages'
import type { FormatJob } from '../migrate/finish/format'

type Format = (job: FormatJob) => Promise<string>

/** Only what the project itself depends on counts, as Vue 2's compiler brings a Prettier along. */
const load = (name: string, isWanted: boolean = name in dependenciesIn(resolve())): unknown =>
  isWanted ? createRequire(resolve('package.json'))(name) : undefined

function withPrettier(): Format | undefined {
  const prettier = load('prettier') as typeof Prettier | undefined
  return (
    prettier &&
    (async ({ file, before, after }) => {
      const { ignored } = await prettier.getFileInfo(file, {
        ignorePath: resolve('.prettierignore'),
      })
      const options = {
        ...(await prettier.resolveConfig(file, { editorconfig: true })),
        filepath: file,
      }
      return ignored || (before && !(await prettier.check(before, options)))
        ? after
        : prettier.format(after, options)
    })
  )
}

function withEslint(): Format | undefined {
  const { ESLint } = (load('eslint') ?? {}) as Partial<typeof Eslint>
  if (!ESLint) return undefined
  const fixes = (pattern: RegExp): Eslint.ESLint =>
    new ESLint({ fix: ({ ruleId }) => pattern.test(ruleId ?? '') })
  const [layout, order] = [
    new ESLint({ fix: true, fixTypes: ['layout'] }),
    fixes(/import.*\/order$|sort-imports$|import-sort\/|no-duplicates$/),
  ]
  const fix = async (linter: Eslint.ESLint, text: string, filePath: string): Promise<string> =>
    (await linter.lintText(text, { filePath }))[0]?.output ?? text
  return async ({ file, before, after, maySort }) => {
    for (const linter of before ? (maySort ? [order, layout] : [layout]) : []) {
      const fixed = await fix(linter, after, file)
      if (fixed !== after && (await fix(linter, before, file)) === before) after = fixed
    }
    return after
  }
}

const jobs = JSON.parse(readFileSync(0, 'utf8')) as FormatJob[]
for (const start of [withEslint, withPrettier]) {
  try {
    const format = start()
    for (const job of format ? jobs : []) job.after = await format!(job).catch(() => job.after)
  } catch {
    // A formatter that doesn't run leaves the texts in their files' own style.
  }
}
writeFileSync(3, JSON.stringify(jobs))
