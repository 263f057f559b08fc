// The loader's options, which are JSON, as thread-loader sends them to other processes.
import { isRegExp } from 'node:util/types'
import type { Job } from '../../project/project'
import { Build } from '../bundlers/build'
import { RepeatedBuild } from '../bundlers/repeated'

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

const builds = new Map<string, RepeatedBuild>()

/** This process's build for those options. */
export function buildFor({ settings }: LoaderOptions): RepeatedBuild {
  let build = builds.get(settings)
  if (!build) {
    const job = JSON.parse(
      Buffer.from(settings, 'base64url').toString(),
      (_, value: { $pattern?: [string, string] } | null) =>
        value?.$pattern ? new RegExp(...value.$pattern) : value,
    ) as Settings
    build = new RepeatedBuild(new Build(job))
    builds.set(settings, build)
  }
  return build
}
