// The loader's options, which are JSON, as thread-loader sends them to other processes.
import { isRegExp } from 'node:util/types'
import { Build } from '../bundlers/build'
import type { Job } from '../bundlers/job'

export interface LoaderOptions {
  settings: string
}

interface Settings extends Job {
  /** This package's, so that an upgrade empties the caches. */
  version: string
}

// Encoded, as a loader's request gives `!` and `?` meanings of their own.
export const toLoaderOptions = (settings: Settings): LoaderOptions => ({
  settings: Buffer.from(
    JSON.stringify(settings, (_, value: unknown) =>
      isRegExp(value) ? { $pattern: [value.source, value.flags] } : value,
    ),
  ).toString('base64url'),
})

const builds = new Map<string, Build>()

/** This process's build for those options. */
export function buildFor({ settings }: LoaderOptions): Build {
  let build = builds.get(settings)
  if (!build) {
    const { options, setting, target } = JSON.parse(
      Buffer.from(settings, 'base64url').toString(),
      (_, value: { $pattern?: [string, string] } | null) =>
        value?.$pattern ? new RegExp(...value.$pattern) : value,
    ) as Settings
    build = new Build(options)
    build.configure(setting, target)
    builds.set(settings, build)
  }
  return build
}

/** By a build, the compilers in this process that are at work on it, and tell it of changes. */
export const running = new WeakMap<Build, Set<object>>()
