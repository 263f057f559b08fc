// A project's own names for the store's `commit`, `dispatch`, `getters` and `state`.
import { AsrError } from '../diagnostics/diagnostic'
import { Source } from '../diagnostics/source'
import { readIfThere } from '../files'
import type { Resolver } from '../files/resolve'
import type { StoreReader } from '../shape/reader'
import { calleeName, exportedName, keyName, literalText } from '../syntax/babel'
import { isMember, propertyOf, returnsOf, valueOf } from '../syntax/constants'
import { parseFile } from '../syntax/file'
import { declaredIn } from '../syntax/variables'
import type { Reference } from './reference'
import { References } from './references'
import { surroundingsOf } from './surroundings'
import type { Path } from '../syntax/path'
import { scopeOf } from '../syntax/scope'

const EVERYWHERE = ''
const SHARED = /\.(prototype|globalProperties)$/

export class StoreAliases {
  /** By the name, and then by the file that exports it. */
  private found = new Map<string, Map<string, Reference>>()
  private generation = -1

  constructor(
    private readonly store: StoreReader,
    private readonly resolver: Resolver,
  ) {}

  /** An export of `request`, or without one a member of every component. */
  find(name: string, importer: string, request?: string): Reference | undefined {
    const byFile = this.all.get(name)
    return byFile?.get(
      request === undefined ? EVERYWHERE : (this.resolver.file(request, importer) ?? request),
    )
  }

  areMentionedIn(text: string): boolean {
    return [...this.all.keys()].some((name) => text.includes(name))
  }

  private get all(): StoreAliases['found'] {
    const { reading, generation } = this.store
    if (this.generation === generation) return this.found
    this.generation = generation
    this.found = new Map()
    for (const file of 'shape' in reading ? reading.shape.aliasFiles : []) {
      try {
        this.search(new Source(file, readIfThere(file) ?? ''))
      } catch (error) {
        // Checking that file reports it.
        if (!(error instanceof AsrError)) throw error
      }
    }
    return this.found
  }

  private search(source: Source): void {
    const references = new References(surroundingsOf(source.file, this.store, () => undefined))
    const add = (
      name: string | undefined,
      file: string,
      reference: Reference | undefined,
    ): void => {
      if (!name || !reference || !/^(sender|getters|state)$/.test(reference.is)) return
      // Below the root, it is a value of the moment and no way to the store.
      if ('namespace' in reference && reference.namespace) return
      if (reference.is === 'state' && reference.keys.length) return
      this.found.set(name, (this.found.get(name) ?? new Map()).set(file, reference))
    }
    const ofGetter = (descriptor: Path | undefined): Reference | undefined => {
      const getter = descriptor?.is('ObjectExpression') ? propertyOf(descriptor, 'get') : undefined
      const fn = getter && valueOf(getter)
      return fn?.isFunction() ? returnsOf(fn).map((result) => references.of(result))[0] : undefined
    }

    parseFile(source).script.path.walk((path) => {
      if (path.is('ExportNamedDeclaration')) {
        const declared = declaredIn(path).map(({ id: { node } }) => [node.name, node.name])
        const listed = path.node.specifiers.flatMap((each) =>
          'local' in each ? [[exportedName(each), each.local.name]] : [],
        )
        for (const [name, local] of [...declared, ...listed]) {
          const variable = scopeOf(path).find(local)
          add(name, source.file, variable && references.ofVariable(variable))
        }
      } else if (path.is('AssignmentExpression')) {
        const left = path.get('left')
        if (!isMember(left) || !SHARED.test(source.slice(left.node.object))) return
        add(keyName(left.node), EVERYWHERE, references.of(path.get('right')))
      } else if (path.is('CallExpression')) {
        const [first, second, third] = path.list('arguments')
        const name = second && calleeName(path.node)
        if (name === 'defineProperty' && SHARED.test(source.slice(first.node))) {
          add(literalText(second.node), EVERYWHERE, ofGetter(third))
        } else if (name === 'inject')
          add(`$${literalText(first.node)}`, EVERYWHERE, references.of(second))
      }
    })
  }
}
