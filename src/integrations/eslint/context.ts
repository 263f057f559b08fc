// Hides the differences between the rule APIs of ESLint 6 to 10.
import type { Rule, Scope, SourceCode } from 'eslint'

/**
 * The methods that a rule's context had instead of `filename` and `sourceCode` before ESLint 8.40.
 */
interface OldContext {
  getFilename(): string
  getSourceCode(): SourceCode
}

export const lintedFileOf = (context: Rule.RuleContext): string =>
  context.filename ?? (context as unknown as OldContext).getFilename()

export const sourceCodeOf = (context: Rule.RuleContext): SourceCode =>
  context.sourceCode ?? (context as unknown as OldContext).getSourceCode()

/**
 * Marks the variable `name` that is visible at `offset` as used. An older ESLint's own function
 * only sees the scope of the node being visited, so the fallback searches the scopes itself.
 */
export function markAsUsed(sourceCode: SourceCode, name: string, offset: number): void {
  const node = sourceCode.getNodeByRangeIndex(offset) ?? sourceCode.ast
  if (sourceCode.markVariableAsUsed) {
    sourceCode.markVariableAsUsed(name, node)
    return
  }
  const isAround = ({ block }: Scope.Scope): boolean =>
    block.type === 'Program' || (block.range![0] <= offset && offset < block.range![1])
  const scope = sourceCode.scopeManager.scopes.findLast(
    (each) => isAround(each) && each.set.has(name),
  )
  if (scope) Object.assign(scope.set.get(name)!, { eslintUsed: true })
}
