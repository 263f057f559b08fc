// Which files may use a component, by their text alone. It spares parsing all the others.
import { basename, dirname, join } from 'node:path'
import { addTo } from '../../collections'
import { MAY_HAVE_BINDER } from '../../compiler/text-tests'
import { toSlashes } from '../files'
import type { ModuleGraph } from '../files/graph'
import { likelyTests, listSources } from '../files/listing'
import { possibleRequests } from '../../syntax/requests'

const TAG = /(?<=<|^[ \t]*|\bis="(?:vue:)?)(?:[A-Z]\w*|[a-z]\w*(?:-\w+)+|[a-z]\w*(?=[^<>]*\basr))/gm
const IS_BARREL = /\bexport\s*(\*|\{|default\s+(\{|\w+\s*;?\s*$))/m

export const isComponentFile = (path: string): boolean => /\.vue$/i.test(path)

/** All spellings of a tag and of a file's name give one word. */
export const wordOf = (name: string): string => name.replace(/[-_]/g, '').toLowerCase()

/** The word by which other files ask for a file, from its path or from a request for it. */
export const stemOf = (path: string): string =>
  wordOf(
    basename(
      toSlashes(path)
        .replace(/\.\w+$/, '')
        .replace(/\/index$/, ''),
    ),
  )

export class Mentions {
  /** The components and scripts in the project's folder. */
  readonly files: () => string[]
  /** How many there were when they were last listed. */
  count = 0
  readonly has: (path: string) => boolean
  readonly componentsWithBinders: () => Set<string>
  /** The files other than tests whose text matches. */
  private readonly matching: (source: string) => string[]
  private readonly index: () => Map<string, string[]>

  constructor(private readonly graph: ModuleGraph) {
    const { tracker, root } = graph
    this.files = tracker.deriveWide('listed', () => {
      const { files } = listSources(root)
      this.count = files.length
      return files
    })
    const listed = tracker.deriveWide('listedSet', () => new Set(this.files()))
    this.has = tracker.derive('isListed', (path: string) => listed().has(path))
    const hasBinder = tracker.derive('hasBinder', (path: string) =>
      MAY_HAVE_BINDER.test(graph.textOf(path)),
    )
    this.componentsWithBinders = tracker.deriveWide(
      'withBinders',
      () => new Set(this.files().filter((path) => isComponentFile(path) && hasBinder(path))),
    )

    // A component in a test binds as any other does, but a test's script mounts a child with props.
    const counted = tracker.derive('counted', () => {
      const tests = likelyTests(root, this.files())
      return this.files().filter((path) => isComponentFile(path) || !tests.has(path))
    })
    this.matching = tracker.deriveWide('matching', (source: string) => {
      const pattern = new RegExp(source)
      return counted().filter((path) => pattern.test(graph.textOf(path)))
    })
    const wordsIn = tracker.derive('mentionedWords', (path: string) => {
      const text = graph.textOf(path)
      const stems = possibleRequests(text).map(({ request }) =>
        stemOf(/^\.+(\/index[.\w]*|\/)?$/.test(request) ? join(dirname(path), request) : request),
      )
      const tags = isComponentFile(path) ? (text.match(TAG) ?? []).map(wordOf) : []
      return [...new Set([...stems, ...tags])]
    })
    this.index = tracker.deriveWide('mentions', () => {
      const index = new Map<string, string[]>()
      for (const path of counted()) for (const word of wordsIn(path)) addTo(index, word, path)
      return index
    })
  }

  search({ source }: RegExp): string[] {
    return this.matching(source)
  }

  /** The files that have the name of `child`, of a barrel that it is in, or one of `tags`. */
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
}
