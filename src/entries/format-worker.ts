// Runs the project's Prettier and ESLint over the texts that a command is about to write. Its working folder is the project's.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type * as Eslint from 'eslint'
import type * as Prettier from 'prettier'
import { Source } from '../diagnostics/source'
import { dependenciesIn } from '../files/packages'
import type { FormatJob } from '../changes/format'
import { parseFile } from '../syntax/file'
import { requestsIn } from '../syntax/requests'

const IMPORT_RULE = /import.*\/order$|sort-imports$|import-sort\/|no-duplicates$/

type Format = (job: FormatJob) => Promise<string>
type Lint = (text: string, file: string) => Promise<Linted>

interface Linted {
  text: string
  messages: Eslint.Linter.LintMessage[]
}

/** Only if the project depends on it, or on a plugin or a config for it. Vue 2's compiler brings a Prettier along. */
function load(name: string): unknown {
  const isUsed = Object.keys(dependenciesIn(resolve())).some((each) => each.includes(name))
  return isUsed ? createRequire(resolve('package.json'))(name) : undefined
}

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

/** What ESLint has before version 7. */
type CliEngine = new (options: object) => {
  executeOnText(text: string, file: string): { results: Eslint.ESLint.LintResult[] }
}

function withEslint(): Format | undefined {
  const { ESLint, CLIEngine } = (load('eslint') ?? {}) as Partial<typeof Eslint> & {
    CLIEngine?: CliEngine
  }
  if (!ESLint && !CLIEngine) return undefined
  function fixer(options: Eslint.ESLint.Options): Lint {
    const linter = ESLint ? new ESLint(options) : new CLIEngine!(options)
    return async (text, filePath) => {
      const [result] =
        'lintText' in linter
          ? await linter.lintText(text, { filePath })
          : linter.executeOnText(text, filePath).results
      return { text: result?.output ?? text, messages: result?.messages ?? [] }
    }
  }
  const layout = fixer({ fix: true, fixTypes: ['layout'] })
  const order = fixer({ fix: ({ ruleId }) => IMPORT_RULE.test(ruleId ?? '') })
  const report = fixer({})
  return async ({ file, before, after, maySort }) => {
    async function fixed(fix: Lint): Promise<string> {
      const { text } = await fix(after, file)
      return text === after || (await fix(before, file)).text === before ? text : after
    }
    if (!before) return after
    const sorted = await fixed(order)
    after =
      maySort || loadedBy(file, sorted) === loadedBy(file, after)
        ? sorted
        : withOrderKept(await report(after, file))
    return fixed(layout)
  }
}

function loadedBy(file: string, text: string): string {
  const requests = requestsIn(parseFile(new Source(file, text)))
  return requests.flatMap(({ request, isEager }) => (isEager ? request : [])).join()
}

/** Turns the rules off that would have the files load in another order. */
function withOrderKept({ text, messages }: Linted): string {
  const problems = messages.filter(({ ruleId }) => IMPORT_RULE.test(ruleId ?? ''))
  if (!problems.length) return text
  const lines = text.split(/^/m)
  const at = problems[0].line - 1
  const [, indent, end] = /^(\s*).*?(\r?\n)?$/.exec(lines[at])!
  const rules = [...new Set(problems.map(({ ruleId }) => ruleId))].join(', ')
  const comments = [
    '// The stores have to load after the imports above.',
    `/* eslint-disable ${rules} */`,
  ]
  return lines.toSpliced(at, 0, ...comments.map((line) => indent + line + end)).join('')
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
