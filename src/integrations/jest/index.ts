// The Jest transformer. It compiles a file, and passes the result to the "next" transformer, which
// is the one that Jest would otherwise use: vue-jest, ts-jest or babel-jest.
import { createHash } from 'node:crypto'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { getOrInsert } from '../../collections'
import type { Compiled } from '../../compiler'
import { formatDiagnostic } from '../../diagnostics/diagnostic'
import { isComponentFile } from '../../project/files'
import { compile } from '../../project/compile'
import { toAliases } from '../../project/files/aliases'
import type { ResolveSettings } from '../../project/files/aliases'
import { installedVersion } from '../../project/files/packages'
import { isDelimiters, SetupError, validateOptions } from '../../project/options'
import type { Options } from '../../project/options'
import { Project } from '../../project/project'
import { ownVersion } from '../../project/versions'
import { chainMap, mapLineStarts, parseMap } from '../maps'
import { presentError } from '../report'
import { needsWork, reportDiagnostics, warningsOf } from '../transform'
import type { Result } from '../transform'
import { fromAnyJest, toAnyJest } from './signatures'
import type { JestOptions, NextTransformer, TransformerOutput, Transformer } from './signatures'

/** Matches an inline source map comment, and captures its Base64 data. */
const INLINE_MAP = /^\/\/# sourceMappingURL=data:.*?base64,(.*)$/m

function resolveSettingsOf(config: JestOptions['config']): ResolveSettings {
  const { moduleNameMapper = [], moduleDirectories = [], modulePaths = [] } = config
  return {
    // Jest replaces the whole specifier and not just the match, so each pattern is widened to all
    // of it.
    aliases: toAliases(
      moduleNameMapper.map(([find, replacement]) => ({
        find: new RegExp(`^.*?(?:${find}).*$`),
        replacement,
      })),
    ),
    extensions: config.moduleFileExtensions?.map((each) => `.${each}`),
    modules: [...moduleDirectories, ...modulePaths],
    // A custom resolver may redirect any import, so no resolution can be trusted.
    replaced: config.resolver ? [/^/] : [],
  }
}

/** Jest creates a transformer for each test file. Those in one process share their project. */
const projects = new Map<string, Project>()

function projectFor(options: Options, config: JestOptions['config']): Project {
  const delimiters = config.globals?.['vue-jest']?.compilerOptions?.delimiters
  const setting = {
    root: config.rootDir,
    resolve: resolveSettingsOf(config),
    delimiters: isDelimiters(delimiters) ? delimiters : undefined,
  }
  const key = inspect([options, setting], { depth: null, maxArrayLength: null })
  return getOrInsert(projects, key, () => new Project(options, setting))
}

export function createTransformer(given?: Options): Transformer {
  const options = validateOptions(given)
  const nextByName = new Map<string, NextTransformer>()
  let project: Project | undefined
  /**
   * The result from `getCacheKey`, which `process` reuses when Jest calls it next on a cache miss.
   */
  let last: { file: string; code: string; result: Result } | undefined

  function resultOf(code: string, file: string, { config }: JestOptions): Result {
    project ??= projectFor(options, config)
    return compileAndCheck(project, code, file)
  }

  function nextFor(file: string, { config: { rootDir } }: JestOptions): NextTransformer {
    const name = nextNameFor(file, project!, rootDir)
    return getOrInsert(nextByName, name, () => loadNext(name, rootDir))
  }

  return fromAnyJest({
    /**
     * The key includes the compiled output, and so changes when the store or a child affects it.
     */
    getCacheKey(code, file, jest) {
      let outcome: unknown[]
      try {
        last = undefined
        const result = resultOf(code, file, jest)
        last = { file, code, result }
        outcome = [result.compiled?.code, result.warnings]
      } catch (error) {
        outcome = [String(error)]
      }
      const key = nextFor(file, jest).getCacheKey?.(code, file, withoutCoverage(jest))
      const parts = [ownVersion(), file, code, jest.instrument, key, outcome]
      return createHash('sha1').update(JSON.stringify(parts)).digest('hex')
    },

    process(code, file, jest) {
      let result: Result
      try {
        result =
          last?.file === file && last.code === code ? last.result : resultOf(code, file, jest)
        last = undefined
        for (const warning of reportDiagnostics(project!, result.warnings))
          process.stderr.write(`${formatDiagnostic(warning)}\n`)
      } catch (error) {
        throw presentError(error, false)
      }
      const { compiled } = result
      const needsLineStarts = compiled && project!.version < 3
      const answer = nextFor(file, jest).process(
        compiled?.code ?? code,
        file,
        withoutCoverage(
          needsLineStarts ? withLineStarts(jest, () => nextFor('script.js', jest)) : jest,
        ),
      )
      const output = typeof answer === 'string' ? { code: answer } : answer
      return compiled ? withChainedMap(output, compiled) : output
    },
  })
}

function compileAndCheck(project: Project, code: string, file: string): Result {
  const known = project.files.withText(file, code)
  // Even a component without binders may gain props from its parents.
  const mayMatter = project.includes(file) && (isComponentFile(file) || needsWork(project, known))
  if (!mayMatter) return { warnings: [] }
  // In watch mode the process outlives edits, and Jest doesn't report them.
  project.poll(file)
  const compilation = compile(project, known, {})
  return { compiled: compilation.compiled, warnings: warningsOf(project, known, compilation) }
}

/** Returns the name of the installed transformer that should get the compiled `file`. */
function nextNameFor(file: string, project: Project, rootDir: string): string {
  const names = file.endsWith('.vue')
    ? [`@vue/vue${Math.floor(project.version)}-jest`, 'vue-jest']
    : [...(/\.[cm]?tsx?$/.test(file) ? ['ts-jest'] : []), 'babel-jest']
  const name = names.find((each) => installedVersion(each, rootDir))
  if (!name)
    throw new SetupError(`To test ${file}, install ${names.at(file.endsWith('.vue') ? 0 : -1)}.`)
  return name
}

function loadNext(name: string, rootDir: string): NextTransformer {
  const exports = createRequire(join(rootDir, 'package.json'))(name) as NextTransformer
  const next = exports.default ?? exports
  return toAnyJest(next.createTransformer?.() ?? next)
}

/** Turns coverage off for the next transformer. Jest adds it itself, after the maps are chained. */
const withoutCoverage = (jest: JestOptions): JestOptions => ({
  ...jest,
  instrument: false,
  transformerConfig: {},
})

/**
 * Gives vue2-jest a script transformer whose source maps have a mapping at each line's first
 * column. vue2-jest looks up only that column, and so would lose every indented line.
 */
function withLineStarts(jest: JestOptions, scriptTransformer: () => NextTransformer): JestOptions {
  const own = jest.config.globals?.['vue-jest']
  const script: NextTransformer = {
    process(...args) {
      const output = scriptTransformer().process(...args) as TransformerOutput
      return { ...output, map: output.map && mapLineStarts(parseMap(output.map)) }
    },
  }
  const transform = own?.transform ?? { '^jsx?$': script }
  const globals = { ...jest.config.globals, 'vue-jest': { ...own, transform } }
  return { ...jest, config: { ...jest.config, globals } }
}

/** Makes the source map of the next transformer's output point into the user's text. */
function withChainedMap(output: TransformerOutput, compiled: Compiled): TransformerOutput {
  const inline = INLINE_MAP.exec(output.code)?.[1]
  const map = output.map ?? (inline && Buffer.from(inline, 'base64').toString())
  if (!map) return output
  const chained = chainMap(parseMap(map), compiled, () => true)
  // Jest reads the map from the inline comment when it adds coverage.
  const comment = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(chained)).toString('base64')}`
  return { code: `${output.code.replace(INLINE_MAP, '')}\n${comment}`, map: chained }
}
