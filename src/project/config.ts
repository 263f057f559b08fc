// What is known about a project before any of its sources is read. This file loads no compiler, so
// that a thread which only hands out work starts quickly.
import { resolve } from 'node:path'
import type { OutputTarget, VueVersion } from '../compiler/context'
import type { TemplateSettings } from '../syntax/file'
import { realPathOf } from './files'
import type { ResolveSettings } from './files/aliases'
import { loadPug } from './files/peers'
import { createFileFilter } from './filter'
import type { Options } from './options'
import type { StoreSettings } from './store/types'
import { detectVersion } from './versions'

/**
 * The settings that come from the host tool, such as a bundler, rather than from plugin options.
 */
export interface Setting {
  root: string
  resolve?: ResolveSettings
  delimiters?: [string, string]
  /** A folder to search for the store before searching all of `root`. */
  searchFirst?: string
  /**
   * The `include` and `exclude` options in the bundler's config. Only commands set this, to know
   * which files the real build compiles.
   */
  built?: Pick<Options, 'include' | 'exclude'>
  /** Whether to compile binders without reading the store. `asr-bind-config` still reads it. */
  ignoresStore?: boolean
}

/** The data that another thread or process needs to open the same project. */
export interface Job {
  options: Options
  setting: Setting
  target?: Pick<OutputTarget, 'hasOldParser' | 'keepsLines'>
}

export class ProjectConfig {
  readonly job: Job
  /** The project's folder, with symbolic links resolved. */
  readonly root: string
  readonly check: NonNullable<Options['check']>
  readonly includes: (file: string) => boolean
  readonly templateSettings: TemplateSettings
  readonly storeSettings: StoreSettings
  /** The project's folder as the host tool names it, which patterns of files are relative to. */
  protected readonly givenRoot: string
  private detectedVersion: VueVersion | undefined

  constructor(
    readonly options: Options,
    setting: Setting,
  ) {
    this.job = { options, setting }
    this.givenRoot = resolve(setting.root, options.root ?? '')
    this.root = realPathOf(this.givenRoot)
    this.check = options.check ?? 'warn'
    this.includes = createFileFilter(options, this.givenRoot)
    this.templateSettings = { delimiters: options.delimiters ?? setting.delimiters, loadPug }
    const { store, parentModulePath = [] } = options
    this.storeSettings = { store, parentModulePath, searchFirst: setting.searchFirst }
  }

  get version(): VueVersion {
    return this.options.version ?? (this.detectedVersion ??= detectVersion(this.givenRoot))
  }
}
