// The packages of the workspace that a project is in, which can be found with nothing installed.
import { dirname, join } from 'node:path'
import { glob, readIfThere } from '.'

interface Manifest {
  name?: string
  workspaces?: string[] | { packages?: string[] }
}

function manifestIn(folder: string): Manifest {
  try {
    return (JSON.parse(readIfThere(join(folder, 'package.json')) ?? '{}') as Manifest | null) ?? {}
  } catch {
    return {}
  }
}

function patternsIn(folder: string): string[] | undefined {
  const { workspaces } = manifestIn(folder)
  if (workspaces) return Array.isArray(workspaces) ? workspaces : workspaces.packages
  const list = /^packages:\s*\n((?:\s*(?:-|#).*\n?)+)/m.exec(
    readIfThere(join(folder, 'pnpm-workspace.yaml')) ?? '',
  )
  return list
    ? Array.from(list[1].matchAll(/^\s*-\s*['"]?([^'"#\s]+)/gm), ([, each]) => each)
    : undefined
}

/** By each package's name, its folder. */
export function workspacePackages(root: string): Map<string, string> {
  for (let folder = root; ; folder = dirname(folder)) {
    const patterns = patternsIn(folder)?.map((each) => `${each.replace(/\/$/, '')}/package.json`)
    if (patterns) {
      const folders = glob(patterns, {
        cwd: folder,
        absolute: true,
        ignore: ['**/node_modules'],
      }).map(dirname)
      return new Map(folders.map((each) => [manifestIn(each).name ?? '', each]))
    }
    if (folder === dirname(folder)) return new Map()
  }
}
