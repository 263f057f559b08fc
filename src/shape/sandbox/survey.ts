import { basename, dirname, relative } from 'node:path'
import { AsrError } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'
import { isBundle, listSources, readText, toSlashes } from '../../files'
import type { Resolver } from '../../files/resolve'
import { parseFile } from '../../syntax/file'
import { MAY_ADD_TO_STORE, MAY_CREATE_STORE, mayAliasStore, NOT_THE_APP } from '../relevance'

const INSTALLS = /\bnew\s+Vue\s*\(\s*\{[^]*\bstore\b|\.use\s*\(\s*\w*store\b|\$store\s*=[^=]/i
const FROM_VUEX =
  /\bimport\b([^'";]*?)\bfrom\s*['"]vuex['"]|(\{[^{}]*\}|\w+)\s*=\s*require\(['"]vuex['"]\)/g
const DEFINED_WORD =
  /(?<![\w$.'"`/-])[A-Za-z_$][\w$]*|(?<=\.)[\w$]+(?=\s*=[^=])|(?<=['"])[\w$-]+(?=['"]\s*\]?\s*[:(])|(?<=(=|:|set\(\w+,)\s*['"])[\w$-]+(?=['"])/g

/** What a first look at each source below a folder shows. */
export class Survey {
  private readonly sources: Source[]

  constructor(
    readonly folder: string,
    private readonly resolver: Resolver,
  ) {
    this.sources = listSources(folder)
      .map((file) => new Source(file, tryRead(file)))
      .filter(({ file, text }) => !isBundle(file, text))
  }

  /** The files that create a store. Test files count only if there is no other. */
  get stores(): string[] {
    const all = this.sources.filter(
      (source) => MAY_CREATE_STORE.test(source.text) && createsStore(source),
    )
    return narrow(all, ({ file }) => this.isApp(file)).map(({ file }) => file)
  }

  /** The files that may add to it from outside. */
  get contributors(): Source[] {
    return this.sources.filter(
      ({ text }) => MAY_ADD_TO_STORE.test(text) || MAY_CREATE_STORE.test(text),
    )
  }

  get aliasFiles(): string[] {
    return this.sources
      .filter(({ file, text }) => this.isApp(file) && mayAliasStore(text))
      .map(({ file }) => file)
  }

  /** Each word that stands where a store's name may be defined, in a file that may hold a module. */
  get words(): Set<string> {
    const modules = this.sources.filter(({ text }) =>
      /\b(state|getters|mutations|actions|commit|store)\b/i.test(text),
    )
    return new Set(modules.flatMap(({ text }) => text.match(DEFINED_WORD) ?? []))
  }

  /** Of several stores, those that are used at all, and of those the ones that an app is given. */
  installed(stores: string[]): string[] {
    const isOwnApp = (file: string): boolean => INSTALLS.test(tryRead(file))
    const used = narrow(stores, (file) => isOwnApp(file) || this.importersOf(file).length > 0)
    const imported = narrow(used, (file) => this.importersOf(file).length > 0)
    return narrow(imported, (file) => [file, ...this.importersOf(file)].some(isOwnApp))
  }

  mentions(word: string): boolean {
    return this.sources.some(({ text }) => text.includes(word))
  }

  importersOf(file: string): string[] {
    const name = basename(file).replace(/\.\w+$/, '')
    const word = name === 'index' ? basename(dirname(file)) : name
    const imports = ({ file: importer, text }: Source): boolean =>
      [...text.matchAll(/(?:from|import|require)\s*\(?\s*['"]([^'"]+)['"]/g)].some(
        ([, request]) =>
          (request.includes(word) || /^\.\/?(index.*)?$/.test(request)) &&
          this.resolver.file(request, importer) === file,
      )
    return this.sources
      .filter((source) => this.isApp(source.file) && imports(source))
      .map((source) => source.file)
  }

  private isApp(file: string): boolean {
    return !NOT_THE_APP.test(toSlashes(relative(this.folder, file)))
  }
}

/** Those that pass, unless none does. */
function narrow<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  const passing = items.length > 1 ? items.filter(test) : items
  return passing.length ? passing : items
}

function tryRead(file: string): string {
  try {
    return readText(file)
  } catch {
    // Whoever compiles or checks the file reports this.
    return ''
  }
}

function createsStore(source: Source): boolean {
  const { text } = source
  const imported = Array.from(text.matchAll(FROM_VUEX), (found) => found[1] ?? found[2]).join()
  const makers = [
    ...Array.from(
      imported.matchAll(/\b(createStore|Store)\b(?:\s*(?:as|:)\s+(\w+))?/g),
      (found) => found[2] ?? found[1],
    ),
    ...(imported.replace(/\{[^}]*\}/g, '').match(/\w+/g) ?? []).flatMap((name) => [
      `${name}.createStore`,
      `${name}.Store`,
    ]),
  ]
  let found = false
  try {
    if (makers.length) {
      parseFile(source).script.path.walk(({ node, key }) => {
        found ||= (key === 'callee' || key === 'superClass') && makers.includes(source.slice(node))
      })
    }
  } catch (error) {
    // A store that doesn't parse is still the store, and reading it will say what is wrong.
    if (error instanceof AsrError) return true
    throw error
  }
  return found
}
