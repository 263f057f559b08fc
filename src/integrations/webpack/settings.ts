// Passes the plugin's settings to its loaders. They must be JSON, because thread-loader sends them
// to other processes.
import { isRegExp } from 'node:util/types'
import { getOrInsert } from '../../collections'
import type { Job } from '../../project/config'
import { Build } from '../bundlers/build'
import { RepeatedBuild } from '../bundlers/repeated'
import { stampFolderOf } from '../bundlers/stamps'
import { ChildStamps } from './child-stamps'

export interface LoaderOptions {
  settings: string
}

interface Settings extends Job {
  /** This package's version, so that an upgrade invalidates webpack's caches. */
  version: string
}

// The JSON is encoded in Base64, because `!` and `?` are special in a loader's request.
export const toLoaderOptions = (settings: Settings): LoaderOptions => ({
  settings: Buffer.from(
    JSON.stringify(settings, (_, value: unknown) =>
      isRegExp(value) ? { $pattern: [value.source, value.flags] } : value,
    ),
  ).toString('base64url'),
})

export interface LoaderBuild {
  repeated: RepeatedBuild
  childStamps: ChildStamps
}

const builds = new Map<string, LoaderBuild>()

/** Returns the build for these options, which the plugin and the loaders of a process share. */
export function buildFor({ settings }: LoaderOptions): LoaderBuild {
  return getOrInsert(builds, settings, () => {
    const job = JSON.parse(
      Buffer.from(settings, 'base64url').toString(),
      (_, value: { $pattern?: [string, string] } | null) =>
        value?.$pattern ? new RegExp(...value.$pattern) : value,
    ) as Settings
    const build = new Build(job)
    const childStamps = new ChildStamps(build.project, stampFolderOf(job))
    return { repeated: new RepeatedBuild(build, () => childStamps.update()), childStamps }
  })
}
