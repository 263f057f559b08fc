// What keeps modules on Vuex however the others are moved: uses that may reach them unseen.
import type { Entry, Reached } from '../check/use'
import { defaultMembersOf } from '../check/follow/components'
import { tableNameOf } from '../check/follow/parameters'
import { isFollowed } from '../check/follow/reference'
import type { Reference } from '../check/follow/reference'
import type { Span } from '../diagnostics/source'
import { isInside, packageRootOf } from '../files'
import { isKnown, matches } from '../shape/patterns'
import { keyName } from '../syntax/babel'
import { isMember } from '../syntax/values'
import { findAttribute, isWalkable } from '../syntax/file'
import type { Path } from '../syntax/path'
import { spanOf as spanOfNode } from '../syntax/template'
import { escapeRegExp } from '../syntax/text'
import { spanOf } from './app'
import type { App, AppFile, Placed } from './app'
import { choicesOf, chooserOf } from './choices'
import type { Module } from './modules'
import { isAccountedFor, pluginsOf, savedBy } from './plugins'
import { reasonAt } from './reasons'
import type { Reason } from './reasons'
import type { Root } from './root'
import { reachesCommentAt, withNested } from './reaches-comments'

export type Block = (modules: Module[], reason: Reason) => void

const WATCHERS: Record<string, string | undefined> = {
  subscribe: "This subscriber wouldn't see a Pinia store's changes. Use $subscribe there.",
  subscribeAction: "This subscriber wouldn't see a Pinia store's actions. Use $onAction there.",
  replaceState: "This replaces all of the state, and wouldn't reach a Pinia store.",
  hotUpdate:
    'This would put the module back into Vuex. Remove it, and use acceptHMRUpdate after the move.',
}

export class Obstacles {
  constructor(
    private readonly app: App,
    private readonly modules: Module[],
    private readonly block: Block,
  ) {}

  find(options: Root['options']): void {
    const { app, modules } = this
    for (const { loc, message } of app.unreadable)
      this.block(
        modules,
        reasonAt(loc, `This file may use the store, and can't be read. ${message}`),
      )
    for (const file of app.users.filter(({ isTest }) => !isTest)) {
      for (const entry of file.entries) this.inEntry(file, entry)
      this.inOwnMembers(file)
      for (const program of file.references.programs)
        program.walk((path) => this.inMember({ file, path }))
    }
    for (const file of app.shared) this.inShared(file)
    for (const file of app.users) this.inOtherPackage(file)
    for (const { file } of app.graph.sources) this.inUnreadTemplate(file)
    this.inPlugins(options)
  }

  /** A comment there may name the modules in place of `reached`. */
  private doubt(file: AppFile, span: Span, reached: Module[], message: string): void {
    const { named, advice } = reachesCommentAt(file.source, span, this.modules)
    this.block(
      named ? withNested(named) : reached,
      reasonAt({ source: file.source, span }, `${message} ${advice}`),
    )
  }

  private inEntry(file: AppFile, entry: Entry): void {
    const { class: kind, use, span, reaches, reason = '' } = entry
    if (use.is === 'escape') return this.doubt(file, span, this.reachOf(use.value), reason)
    if (kind === 'known' || !('lookup' in use)) return
    const { lookup } = use
    if (lookup.namespace === 'any' && use.path && this.isInUnusedModule(file, use.path)) return
    if (lookup.kind !== 'state') {
      if (chooserOf(this.modules, file, entry)) return
      const narrowed = choicesOf(file, entry)?.map(({ reached }) => reached)
      return this.doubt(file, span, this.answering(narrowed ?? reaches), reason)
    }
    const { namespace, keys } = lookup
    const isModuleKnown =
      !namespace ||
      Array.isArray(namespace) ||
      (namespace !== 'any' && namespace.text !== undefined)
    // A member of a known module's state is rewritten with that state, whatever its key is.
    if (isModuleKnown && (use.form === 'member' || keys.at(-1)!.text !== undefined)) return
    const [{ text }] = keys
    const mayHaveIt = (module: Module): boolean =>
      text === undefined || module.stateKeys.includes(text) || module.shape.path.includes(text)
    this.doubt(file, span, this.modules.filter(mayHaveIt), reason)
  }

  /** A member that holds the store is followed only in its own file. */
  private inOwnMembers(file: AppFile): void {
    for (const [name, { definition, resolve }] of defaultMembersOf(file.references)) {
      const fromOutside = String.raw`\$(parent|root|refs\S+)\??\.${escapeRegExp(name)}\b`
      if (resolve()?.is === 'store' && this.app.graph.search(new RegExp(fromOutside)).length)
        this.doubt(
          file,
          definition.node,
          this.modules,
          `Another component may read "${name}", which is the store. Use $store there.`,
        )
    }
  }

  private inOtherPackage(file: AppFile): void {
    const { root } = this.app.graph
    const owner = packageRootOf(file.path)
    const [entry] = file.entries
    if (entry && owner && !isInside(root, file.path) && !isInside(owner, root))
      this.doubt(
        file,
        entry.span,
        this.modules,
        'This file belongs to another package, which other apps may use too.',
      )
  }

  private inShared(file: AppFile): void {
    const found = /\$store\b|\b(useStore|map[A-Z]\w+)\(|\basr-bind-/.exec(file.source.text)
    if (found && file.entries.length)
      this.doubt(
        file,
        { start: found.index, end: found.index + found[0].length },
        this.modules,
        'An app with another store has this component too. Give each app its own.',
      )
  }

  /** A module's file that was left behind: nothing imports it, and nothing is registered later. */
  private isInUnusedModule(file: AppFile, path: Path): boolean {
    const fn = path.findParent((each) => each.isFunction() && !each.functionParent)
    return (
      !!fn &&
      /^(getters|mutations|actions)$/.test(tableNameOf(fn) ?? '') &&
      !file.parsed.blocks &&
      !file.source.text.includes('defineStore') &&
      !this.app.shape.handlers.has(file.path) &&
      this.modules.every(({ shape, name }) => !shape.isDynamic && isKnown(name)) &&
      !this.app.graph.importersOf(file.path).length
    )
  }

  private answering(reaches: Reached[]): Module[] {
    return this.modules.filter(({ shape: { names, namespace } }) =>
      reaches.some(
        ([kind, pattern]) =>
          kind !== 'state' &&
          names[kind].some(
            (key) => namespace + key === pattern || matches(pattern, namespace + key),
          ),
      ),
    )
  }

  private reachOf(value: Reference): Module[] {
    if (value.is === 'ref') return this.reachOf(value.value)
    if (value.is === 'record')
      return Object.values(value.members).flatMap((each) => this.reachOf(each))
    // Where the state came from the store, that place decides.
    if (value.is === 'state') return []
    const kind = value.is === 'sender' ? value.kind : value.is === 'getters' ? value.is : undefined
    return this.modules.filter(({ shape }) => !kind || shape.names[kind].length)
  }

  private inMember(placed: Placed): void {
    const { file, path } = placed
    const isPattern = path.parent.type === 'ObjectPattern'
    const name = isMember(path) || isPattern ? keyName(path.node) : undefined
    if (
      !name ||
      !/^(subscribe(Action)?|replaceState|hotUpdate|(has|unregister)Module|_[a-z]\w+)$/.test(name)
    )
      return
    const store = file.references.of(isPattern ? path.parentPath! : path.get('object'))
    // An object that is only named like the store counts where the method is surely Vuex's.
    if (store?.is !== 'store' || (!isFollowed(store) && !WATCHERS[name])) return
    // A context has no private members, so `{ _commit }` only marks one as unused.
    if (name === '_vm' || (name.startsWith('_') && store.namespace)) return
    const [argument] = path.key === 'callee' ? path.parentPath!.list('arguments') : []
    const [first] = argument?.is('ArrayExpression') ? argument.list('elements') : [argument]
    const asked = name.endsWith('Module') && first ? file.references.nameOf(first).text : undefined
    const reached =
      asked === undefined
        ? this.modules
        : this.modules.filter(({ shape }) => shape.path[0] === asked)
    this.doubt(
      file,
      spanOf(placed),
      reached,
      WATCHERS[name] ??
        `"${name}" asks Vuex about its modules, and wouldn't find one that has moved.`,
    )
  }

  private inUnreadTemplate(path: string): void {
    const { files, resolver } = this.app.graph
    if (
      !/<template\s[^>]*\b(src|lang)\s*=/.test(files.textOf(path) ?? '') ||
      !path.endsWith('.vue')
    )
      return
    const file = this.app.fileAt(path)
    const blocks = file?.parsed.blocks
    if (!file || !blocks?.template) return
    const src = findAttribute(blocks.template, 'src')?.value?.content
    const other = src && (resolver.file(src, path) ?? resolver.file(`./${src}`, path))
    const unread = other ? files.textOf(other) : !isWalkable(blocks) && blocks.template.loc.source
    if (!unread || !/\$store\b|\bstore\./.test(unread)) return
    const advice = src ? 'Move it into the component.' : 'If it is Pug, install pug.'
    this.doubt(
      file,
      spanOfNode(blocks.template.loc),
      this.modules,
      `This template uses the store, and can't be read. ${advice}`,
    )
  }

  private inPlugins(root: Root['options']): void {
    const { app, modules } = this
    const message =
      "A plugin wouldn't see a Pinia store, and what it has saved would be orphaned. Give Pinia its equal first."
    if (!root && (app.shape.hasPlugins || app.shape.hasPathMethods))
      return this.block(modules, reasonAt({ file: app.shape.file, line: 1, column: 1 }, message))
    // Where the options have none, a package was handed the store, and that place says so.
    for (const plugin of pluginsOf(app, root)) {
      if (isAccountedFor(app, plugin)) continue
      const saved = savedBy(app, plugin, modules)
      if (!saved) this.doubt(plugin.file, plugin.path.node, modules, message)
      else
        this.block(
          saved,
          reasonAt(
            plugin,
            "This module's state is saved here, and would be orphaned. Give Pinia a way to load it first.",
          ),
        )
    }
  }
}
