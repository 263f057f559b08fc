// JavaScript's scopes and variables, created on demand for the paths of path.ts.
import { getOrInsert } from '../collections'
import type * as t from './ast'
import { FUNCTIONS, type Path } from './path'
import { declaredBy, roleOf } from './variables'

const SCOPE_NODE_TYPES = new Set([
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

/**
 * Returns the next ancestor whose scope can contain `path`. A method's key, a decorator and the
 * value of a `switch` lie outside the scope that their parent creates, so the parent is skipped.
 */
function blockAround({ key, listKey, parentPath }: Path): Path | undefined {
  const isOutside = key === 'key' || key === 'discriminant' || listKey === 'decorators'
  return isOutside ? parentPath!.parentPath : parentPath
}

/** Returns the scope that `path` creates, or else the nearest scope around it. */
export function scopeOf(path: Path): Scope {
  let block = path
  while (!SCOPE_NODE_TYPES.has(block.node.type)) block = blockAround(block)!
  const scopes = (path.root.scopes ??= new Map()) as Map<t.Node, Scope>
  return getOrInsert(scopes, block.node, () => new Scope(block))
}

export class Variable {
  /** Whether the variable is a `var` that is declared more than once, or inside a loop. */
  isRedeclared = false
  private ownMentions: Path[] | undefined
  private ownReferences: Path[] | undefined

  constructor(
    readonly name: string,
    /**
     * The node that declares the variable: a declarator, a parameter, an import specifier, a
     * function or a class.
     */
    readonly declaration: Path,
    /** The variable's identifier inside `declaration`. */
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

  /**
   * The identifiers that read the variable, and the `export` statement that declares it, if any.
   */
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

  /** All variables that are visible in this scope, by name. */
  get variables(): Map<string, Variable> {
    return new Map([...(this.outer?.variables ?? []), ...this.own])
  }

  find(name: string): Variable | undefined {
    return this.own.get(name) ?? this.outer?.find(name)
  }

  /**
   * Returns every identifier inside this scope that is spelled `name`, whatever it refers to.
   * `name` must be a variable that this scope declares.
   */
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
