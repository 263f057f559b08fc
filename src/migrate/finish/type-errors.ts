// Pinia checks arguments that Vuex didn't. This runs the project's type checker before and after, and marks what is new.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { overwrite } from '../../changes/write'
import { formatLocation } from '../../diagnostics/diagnostic'
import type { Location } from '../../diagnostics/diagnostic'
import { isFile, shownPath } from '../../files'
import { installedVersion } from '../../files/packages'
import { walkTemplate } from '../../syntax/template'
import { relocate } from '../relocate'
import type { Texts } from '../texts'

interface CheckerError extends Location {
  code: string
  message: string
}

const MARK = 'from the move to Pinia'

export class TypeCheck {
  private before: CheckerError[] | undefined

  constructor(
    private readonly root: string,
    private readonly texts: Texts,
    private readonly onProgress: (text: string) => void,
  ) {}

  /** To be called while the files are still as they were. */
  start(): void {
    this.before = installedVersion('pinia', this.root) ? this.run() : undefined
  }

  /** To be called once they are written. Returns a note for each new error. */
  markNewErrors(): string[] {
    const { texts, before } = this
    const lineOf = ({ file, line, code }: CheckerError): string => `${file} ${line} ${code}`
    const old = new Set(
      before?.flatMap((each) => [
        each.file + each.message,
        lineOf({
          ...each,
          ...relocate(each, texts.originalOf(each.file), texts.textOf(each.file)),
        }),
      ]),
    )
    const errors =
      (before && this.run())?.filter(
        (each) => !old.has(each.file + each.message) && !old.has(lineOf(each)),
      ) ?? []
    return [...new Set(errors.map(({ file }) => file))].flatMap((file) => {
      const own = errors.filter((each) => each.file === file)
      const written = texts.textOf(file)
      if (texts.graph.contentsOf(this.root).files.includes(file)) this.mark(file, own)
      return own.map(
        (each) =>
          `${formatLocation({ ...relocate(each, written, texts.textOf(file)), file: shownPath(file) })}: A new type error, marked "${MARK}": ${each.message}`,
      )
    })
  }

  private mark(file: string, errors: CheckerError[]): void {
    const draft = this.texts.draftOf(file)
    const { source, blocks } = draft.parsed
    const elements = blocks?.template
      ? Array.from(walkTemplate(source, blocks.template), ({ element }) => element.loc)
      : []
    const comments = new Map<number, string>()
    for (const { line, column } of errors) {
      const offset = source.offsetAt(line, column)
      const element = elements.findLast(
        ({ start, end }) => start.offset <= offset && offset < end.offset,
      )
      const start =
        element?.start.offset ?? source.offsetAt(line, 1) + source.indentAt(offset).length
      // A line that goes on from a string's can have no comment before it.
      if (element || draft.source.text[source.offsetAt(line, 1) - 1] === '\n')
        comments.set(
          start,
          element ? `<!-- @vue-expect-error ${MARK} -->` : `// @ts-expect-error ${MARK}`,
        )
    }
    for (const [start, comment] of comments)
      draft.insert(start, `${comment}\n${source.indentAt(start)}`)
    this.texts.apply(draft)
    overwrite(file, this.texts.textOf(file))
  }

  private run(): CheckerError[] | undefined {
    const { root } = this
    const [name, script] = installedVersion('vue-tsc', root)
      ? ['vue-tsc', 'bin/vue-tsc.js']
      : ['typescript', 'bin/tsc']
    const config = ['tsconfig.app.json', 'tsconfig.json']
      .map((each) => join(root, each))
      .find(isFile)
    if (!config || !installedVersion(name, root)) return undefined
    this.onProgress(`Checking types with ${name}`)
    const checker = join(dirname(createRequire(config).resolve(`${name}/package.json`)), script)
    const flags = [
      '--noEmit',
      '--pretty',
      'false',
      '--composite',
      'false',
      '--incremental',
      'false',
      '--tsBuildInfoFile',
      'null',
      '-p',
      config,
    ]
    const { stdout } = spawnSync(process.execPath, [checker, ...flags], {
      cwd: root,
      maxBuffer: Infinity,
    })
    return Array.from(
      String(stdout).matchAll(/^(.+)\((\d+),(\d+)\): error (TS\d+): (.*)/gm),
      ([, file, line, column, code, message]) => ({
        file: resolve(root, file),
        line: +line,
        column: +column,
        code,
        message,
      }),
    )
  }
}
