// Parses the arguments of the `vuex-asr` command, and runs the subcommand.
import { parseArgs } from 'node:util'
import { nearest } from '../diagnostics/nearest'
import { SetupError } from '../project/options'
import { ownVersion } from '../project/versions'
import { runCheck } from './check'
import { eject } from './eject'
import { runMigrate } from './migrate'
import { show } from './show'
import { EXIT, UsageError } from './terminal'
import { types } from './types'

const HELP = `Usage:
  vuex-asr show <files…> [--diff] [--out-dir dir [--check]] [--store file]
  vuex-asr check [dir] [--store file] [--unused] [--unchecked] [--runtime] [--json]
  vuex-asr types [dir] [--store file] [--out path] [--check]
  vuex-asr migrate [modules…] [--store file] [--write] [--force] [--keep-bridge] [--name module=id] [--json]
  vuex-asr eject [files…] [--store file] [--write] [--force] [--json]

show prints the compiled source of files, or of the files in a folder, and of the children that gain props.
  --diff          print only what the compiler changes
  --out-dir dir   write the files there; a source is never overwritten
  --check         write nothing, and fail if a file there is stale, missing or left over

check looks for names that the Vuex or Pinia stores don't have.
  --unused        also list the getters, mutations and actions that nothing uses
  --unchecked     also list the uses of the store that can't be checked, and why
  --runtime       also list the tags that bind at run time, with the edit that would end it
  --json          print { checked, unchecked, names, diagnostics, uncheckedUses }

types writes the store's types to vuex-asr.d.ts, in src if there is one.
  --out path      another folder, or another .d.ts file
  --check         write nothing, and fail if the files aren't current

migrate moves modules, or all of the store, to Pinia. It prints the diff and the plan.
  --write         change the files
  --force         also those that have uncommitted changes
  --keep-bridge   keep the bridge and Vuex for a trial, even if nothing needs them
  --name m=id     give the store of the module m, or of root, that id
  --json          print { modules, left, uses, files, notes }

eject writes the compiled code into the sources, so that they need no plugin. It prints the diff, and what stays.
  --write         change the files
  --force         also those that have uncommitted changes
  --json          print { files, left, notes }

  --store file    the file that creates the store, if it isn't found by itself
  -h, --help      print this
  -v, --version   print the version

Exit codes: 0 clean, 1 findings or something that stays, 2 could not run.
`

const FLAGS = {
  diff: { type: 'boolean' },
  'out-dir': { type: 'string' },
  store: { type: 'string' },
  unchecked: { type: 'boolean' },
  runtime: { type: 'boolean' },
  unused: { type: 'boolean' },
  out: { type: 'string' },
  check: { type: 'boolean' },
  write: { type: 'boolean' },
  force: { type: 'boolean' },
  'keep-bridge': { type: 'boolean' },
  name: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

const FLAGS_OF = new Map([
  ['show', ['diff', 'out-dir', 'check', 'store']],
  ['check', ['store', 'unused', 'unchecked', 'runtime', 'json']],
  ['types', ['store', 'out', 'check']],
  ['migrate', ['store', 'write', 'force', 'keep-bridge', 'name', 'json']],
  ['eject', ['store', 'write', 'force', 'json']],
])

function run(args: string[]): number {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
  const [command, ...paths] = positionals
  if (values.version) {
    process.stdout.write(`${ownVersion()}\n`)
    return EXIT.clean
  }
  if (values.help || !command) {
    process[values.help ? 'stdout' : 'stderr'].write(HELP)
    return values.help ? EXIT.clean : EXIT.couldNotRun
  }

  const allowed = FLAGS_OF.get(command)
  if (!allowed) {
    const meant = nearest(command, FLAGS_OF.keys())
    throw new UsageError(
      `"${command}" is no command. ${meant ? `Did you mean "${meant}"?` : 'See vuex-asr --help.'}`,
    )
  }
  for (const [flag, value] of Object.entries(values)) {
    if (!allowed.includes(flag))
      throw new UsageError(`${command} has no --${flag}. See vuex-asr --help.`)
    if (value === '') throw new UsageError(`--${flag} needs a path.`)
  }
  if (command === 'show') return show(paths, values)
  if (command === 'migrate') return runMigrate(paths, values)
  if (command === 'eject') return eject(paths, values)
  if (paths.length > 1) throw new UsageError(`${command} takes one folder.`)
  return (command === 'types' ? types : runCheck)(paths[0] ?? '.', values)
}

/** Runs the command, and returns its exit code. */
export function main(args: string[]): number {
  try {
    return run(args)
  } catch (error) {
    process.stderr.write(`${describeFailure(error)}\n`)
    return EXIT.couldNotRun
  }
}

/** Returns just the message for a usage, set-up or system error, and the stack for any other. */
function describeFailure(error: unknown): string | undefined {
  const { code, message, stack } = error as NodeJS.ErrnoException
  if (code?.startsWith('ERR_PARSE_ARGS')) return `${message.split('. ')[0]}. See vuex-asr --help.`
  return code || error instanceof UsageError || error instanceof SetupError ? message : stack
}
