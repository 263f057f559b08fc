// A text index of the files that may use each component, so that the other files needn't be parsed.
import { basename, dirname, join } from 'node:path'
import { addTo } from '../../collections'
import { MAY_HAVE_BINDER } from '../../compiler/text-tests'
import { possibleRequests } from '../../syntax/requests'
import { isComponentFile, toSlashes } from '../files'
import type { ModuleGraph } from '../files/graph'
import { likelyTests, listSources } from '../files/listing'

/** A possible component name: `MyField`, `my-field`, or a plain `field` if a binder follows. */
const NAME = String.raw`([A-Z]\w*|[a-z]\w*(?:-\w+)+|[a-z]\w*(?=[^<>]*\basr))`
/** Captures such a name after `<` or `is="`. */
const HTML_TAG = new RegExp(String.raw`(?:<|\bis="(?:vue:)?)${NAME}`, 'g')
/** Captures one at the start of a line too. Searching every line of a script for that is slow. */
const PUG_TAG = new RegExp(String.raw`(?:<|^[ \t]*|\bis="(?:vue:)?)${NAME}`, 'gm')
const MAY_HAVE_PUG = /\blang\s*=\s*["']?(pug|jade)/
/**
 * Matches a possible re-export: `export *`, `export {`, `export default {` or
 * `export default Name`.
 */
const IS_BARREL = /\bexport\s*(\*|\{|default\s+(\{|\w+\s*;?\s*$))/m

/** Normalizes a tag or file name, so that `MyField`, `my-field` and `my_field` are equal. */
export const wordOf = (name: string): string => name.replace(/[-_]/g, '').toLowerCase()

/**
 * Returns the normalized name of a file, from its path or from a request for it. Both
 * `./MyField.vue` and `my-field/index.js` give `myfield`.
 */
export const stemOf = (path: string): string =>
  wordOf(
    basename(
      toSlashes(path)
        .replace(/\.\w+$/, '')
        .replace(/\/index$/, ''),
    ),
  )

/** Matches a request that doesn't contain its folder's name, such as `.`, `../` or `./index.js`. */
const NAMELESS_REQUEST = /^\.+(\/index[.\w]*|\/)?$/

export class Mentions {
  /** Returns the components and scripts in the project's folder. */
  readonly files: () => string[]
  /** The number of files at the last listing, or 0 before the first. */
  count = 0
  /** Whether `path` is one of `files`. */
  readonly has: (path: string) => boolean
  /** Returns the `.vue` files whose text may contain a binder. */
  readonly componentsWithBinders: () => Set<string>
  private readonly fileSet: () => Set<string>
  private readonly hasBinder: (path: string) => boolean
  /** Returns the files that are searched and indexed: all but the scripts of tests. */
  private readonly searched: () => string[]
  /** Returns the searched files that match the regular expression with that source. */
  private readonly matching: (source: string) => string[]
  /** Returns the normalized names of a file's imports and tags. */
  private readonly wordsIn: (path: string) => string[]
  /** Returns a map from each normalized name to the files that mention it. */
  private readonly index: () => Map<string, string[]>

  constructor(private readonly graph: ModuleGraph) {
    const { tracker } = graph
    this.files = tracker.deriveWide('listed', this.listFiles.bind(this))
    this.fileSet = tracker.deriveWide('listedSet', () => new Set(this.files()))
    this.has = tracker.derive('isListed', (path: string) => this.fileSet().has(path))
    this.hasBinder = tracker.derive('hasBinder', (path: string) =>
      MAY_HAVE_BINDER.test(graph.textOf(path)),
    )
    this.componentsWithBinders = tracker.deriveWide('withBinders', this.findWithBinders.bind(this))
    this.searched = tracker.derive('counted', this.findSearched.bind(this))
    this.matching = tracker.deriveWide('matching', this.findMatching.bind(this))
    this.wordsIn = tracker.derive('mentionedWords', this.findWords.bind(this))
    this.index = tracker.deriveWide('mentions', this.buildIndex.bind(this))
  }

  /** Returns the files whose text matches, except test scripts. The pattern's flags are ignored. */
  search({ source }: RegExp): string[] {
    return this.matching(source)
  }

  /** Returns the files that mention `child`, a barrel that may re-export it, or one of `tags`. */
  of(child: string, tags: string[]): string[] {
    const words = new Set([stemOf(child), ...tags.map(wordOf)])
    const files = new Set<string>()
    for (const word of words) {
      for (const path of this.index().get(word) ?? []) {
        files.add(path)
        if (!isComponentFile(path) && IS_BARREL.test(this.graph.textOf(path)))
          words.add(stemOf(path))
      }
    }
    return [...files].sort()
  }

  private listFiles(): string[] {
    const { files } = listSources(this.graph.root)
    this.count = files.length
    return files
  }

  private findWithBinders(): Set<string> {
    return new Set(this.files().filter((path) => isComponentFile(path) && this.hasBinder(path)))
  }

  private findSearched(): string[] {
    // A `.vue` file among the tests is a parent like any other. A test's script is left out: it
    // mounts the child with props, which must not count as an obstacle to declaring them.
    const tests = likelyTests(this.graph.root, this.files())
    return this.files().filter((path) => isComponentFile(path) || !tests.has(path))
  }

  private findMatching(source: string): string[] {
    const pattern = new RegExp(source)
    return this.searched().filter((path) => pattern.test(this.graph.textOf(path)))
  }

  private findWords(path: string): string[] {
    const text = this.graph.textOf(path)
    const stems = possibleRequests(text).map(({ request }) =>
      stemOf(NAMELESS_REQUEST.test(request) ? join(dirname(path), request) : request),
    )
    const pattern = MAY_HAVE_PUG.test(text) ? PUG_TAG : HTML_TAG
    const tags = isComponentFile(path)
      ? Array.from(text.matchAll(pattern), ([, name]) => wordOf(name))
      : []
    return [...new Set([...stems, ...tags])]
  }

  private buildIndex(): Map<string, string[]> {
    const index = new Map<string, string[]>()
    for (const path of this.searched()) {
      for (const word of this.wordsIn(path)) addTo(index, word, path)
    }
    return index
  }
}
