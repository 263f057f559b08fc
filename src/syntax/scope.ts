import { getOrInsert, memoize } from '../collections'
import type * as t from './ast'
import { FUNCTIONS, type Path } from './path'
import { declaredBy, roleOf } from './variables'

const OPENERS = new Set([
  'Program',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'CatchClause',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'ClassExpression',
  ...FUNCTIONS,
])

/** By the root of a tree, and then by the node that opens each. */
const scopesIn = memoize<Path, Map<t.Node, Scope>>(() => new Map())

/** A method's key and a switch's value stand outside the scope that their parent opens. */
function blockAround({ key, listKey, parentPath }: Path): Path | undefined {
  const isOutside = key === 'key' || key === 'discriminant' || listKey === 'decorators'
  return isOutside ? parentPath!.parentPath : parentPath
}

/** The scope that `path` opens, or else the one that it stands in. */
export function scopeOf(path: Path): Scope {
  let block = path
  while (!OPENERS.has(block.node.type)) block = blockAround(block)!
  return getOrInsert(scopesIn(path.root), block.node, () => new Scope(block))
}

export class Variable {
  /** Set for a `var` that gets a value more than once by its declarations alone. */
  isRedeclared = false
  private ownMentions: Path[] | undefined
  private ownReferences: Path[] | undefined

  constructor(
    readonly name: string,
    /** The declarator, the parameter, the import's specifier, or the function or class. */
    readonly declaration: Path,
    /** Its name in that. */
    readonly id: Path,
    private readonly scope: Scope,
  ) {}

  get isImport(): boolean {
    return this.declaration.parent.type === 'ImportDeclaration'
  }

  get isConstant(): boolean {
    const { kind } = this.declaration.parent as Partial<t.VariableDeclaration>
    if (kind === 'const' || this.isImport) return true
    return !this.isRedeclared && !this.mentions.some((path) => roleOf(path) === 'write')
  }

  /** Where it is read, and the `export` before its declaration. */
  get references(): Path[] {
    return (this.ownReferences ??= this.findReferences())
  }

  private findReferences(): Path[] {
    const { declaration } = this
    const statement = declaration.is('VariableDeclarator') ? declaration.parentPath! : declaration
    const exports = statement.key === 'declaration' ? [statement.parentPath!] : []
    return [...exports, ...this.mentions.filter((path) => roleOf(path) === 'read')]
  }

  private get mentions(): Path[] {
    return (this.ownMentions ??= this.scope
      .mentionsOf(this.name)
      .filter((path) => scopeOf(path).find(this.name) === this))
  }
}

export class Scope {
  private readonly outer: Scope | undefined
  private readonly own = new Map<string, Variable>()
  private mentions: Map<string, Path[]> | undefined

  constructor(private readonly path: Path) {
    this.outer = path.parentPath && scopeOf(blockAround(path)!)
    for (const { declaration, id, isRepeated } of declaredBy(path)) {
      const { name } = id.node
      const variable = this.own.get(name) ?? new Variable(name, declaration, id, this)
      variable.isRedeclared ||= isRepeated || this.own.has(name)
      this.own.set(name, variable)
    }
  }

  /** All that can be seen from here, by their names. */
  get variables(): Map<string, Variable> {
    return new Map([...(this.outer?.variables ?? []), ...this.own])
  }

  find(name: string): Variable | undefined {
    return this.own.get(name) ?? this.outer?.find(name)
  }

  /** The identifiers in here that are spelled as one of its own variables is. */
  mentionsOf(name: string): Path[] {
    if (!this.mentions) {
      const mentions = new Map(Array.from(this.own.keys(), (own) => [own, [] as Path[]]))
      this.path.walk((path) => {
        if (path.is('Identifier') || path.is('JSXIdentifier'))
          mentions.get(path.node.name)?.push(path)
      })
      this.mentions = mentions
    }
    return this.mentions.get(name)!
  }
}
