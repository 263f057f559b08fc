// The adapter for decorator libraries. vuex-class and similar packages bind a component's members,
// and vuex-module-decorators turns classes into modules.
import type { StoreKind } from '../../../compiler/model'
import type * as t from '../../../syntax/ast'
import { calleeName, keyName } from '../../../syntax/babel'
import type { Editor } from '../../../syntax/editor'
import { lineAndColumnOf } from '../sandbox/edits'
import { HOOKS } from '../sandbox/hook-types'
import type { DecoratedMember } from '../sandbox/hook-types'
import { isObject } from '../sandbox/stand-in'
import type { Adapter, Table } from './types'

const decoratorNameOf = ({ expression }: t.Decorator): string | undefined =>
  expression.type === 'CallExpression' ? calleeName(expression) : (expression as t.Identifier).name

/**
 * Inserts a call of the `decorated` hook after each `@Module` class. The sandbox strips decorators,
 * so this call passes on their information.
 */
export function describeModules(program: t.Program, editor: Editor): void {
  const { source } = editor
  if (!source.text.includes('vuex-module-decorators')) return
  const optionsOf = ({ expression }: t.Decorator): string =>
    expression.type === 'CallExpression' && expression.arguments[0]
      ? source.slice(expression.arguments[0])
      : '{}'

  function describe(member: t.ClassBody['body'][number]): string[] {
    const name = keyName(member)
    if (name === undefined || !('key' in member)) return []
    const entry = (role: string, options: string = '{}'): string =>
      `[...${JSON.stringify([role, name, ...lineAndColumnOf(editor, member.key)])}, ${options}]`
    if (member.type === 'ClassProperty') return [entry('State')]
    if (member.type === 'ClassMethod' && member.kind === 'get') return [entry('Getter')]
    return (member.decorators ?? []).map((each) =>
      entry(decoratorNameOf(each) ?? '', optionsOf(each)),
    )
  }

  for (const statement of program.body) {
    const node = 'declaration' in statement ? statement.declaration : statement
    if (node?.type !== 'ClassDeclaration') continue
    const decorator = node.decorators?.find((each) => decoratorNameOf(each) === 'Module')
    if (!decorator) continue
    const args = [
      node.id?.name ?? 'exports.default',
      optionsOf(decorator),
      `[${node.body.body.flatMap(describe).join()}]`,
      node.body.start,
    ]
    editor.insert(statement.end, `;${HOOKS}.decorated(${args.join()});`)
  }
}

const KINDS_BY_DECORATOR = new Map<string, StoreKind[]>([
  ['State', ['state']],
  ['Getter', ['getters']],
  ['Mutation', ['mutations']],
  ['Action', ['actions']],
  ['MutationAction', ['mutations', 'actions']],
])

/** Builds the Vuex module options for a decorated class, on top of those of its base class. */
export function optionsOfClass(
  members: DecoratedMember[],
  inherited: unknown,
  note: (table: Table, key: string, line: number, column: number) => void,
): Record<string, Table> {
  const module = Object.fromEntries(
    ['state', 'getters', 'mutations', 'actions'].map((kind) => [
      kind,
      { ...(isObject(inherited) && (inherited[kind] as Table)) },
    ]),
  )
  for (const [decorator, name, line, column, options] of members) {
    for (const kind of KINDS_BY_DECORATOR.get(decorator) ?? []) {
      module[kind][name] = kind === 'actions' ? options : null
      note(module[kind], name, line, column)
    }
  }
  return module
}

/** Whether a file may have a class module, in which `this.context` is an action's context. */
export const mayHaveClassModule = (text: string): boolean => text.includes('VuexModule')

export const classLibraries: Adapter = {
  name: 'class libraries',
  packages: /^((s-)?vuex-class|nuxt-property-decorator|vuex-module-decorators)$/,
  helperOf: (name, request) =>
    request.includes('module') ? undefined : KINDS_BY_DECORATOR.get(name)?.[0],
  registersOnLoad: /vuex-module-decorators[^]*\bdynamic\b/,
  stubs: () => ({ 'vuex-module-decorators': () => ({ VuexModule: class {} }) }),
}
