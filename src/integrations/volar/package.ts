// The language plugin's state for each npm package that has components.
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { addTo, getOrInsert } from '../../collections'
import { MAY_HAVE_BINDER } from '../../compiler/text-tests'
import { isFile, packageRootOf, readIfThere, requestFrom } from '../../project/files'
import { listSources } from '../../project/files/listing'
import { isListed } from '../../project/files/packages'
import { openProject } from '../../project/open'
import { Project } from '../../project/project'
import { pascalize } from '../../syntax/vue'
import { findTypes } from '../../tools/types/output-path'
import { PiniaStores } from './pinia'
import { tagsOf } from './sites'

// This package's build puts all chunks in one folder, so the relative URL works.
const CLIENT = fileURLToPath(new URL('./browser/client.d.ts', import.meta.url))

const packages = new Map<string, Package>()

export function packageOf(file: string): Package {
  const root = packageRootOf(dirname(file)) ?? dirname(file)
  return getOrInsert(packages, root, () => new Package(root))
}

/**
 * Supplies the references and imports that pull the generated types and a child's parents into
 * TypeScript's program. A tsconfig for tests may include neither.
 */
class Package {
  readonly project: Project
  readonly pinia: PiniaStores | undefined
  private readonly types: string
  /** Maps a tag name in PascalCase to the components with binders that mentioned it at start-up. */
  private readonly parentsByTag = new Map<string, string[]>()

  constructor(root: string) {
    const hasPinia = isListed('pinia', root)
    // `openProject` starts a thread to read the bundler's config, which only Pinia's stores need.
    this.project = hasPinia ? openProject(root, undefined, false) : new Project({}, { root })
    this.types = findTypes(root)
    this.pinia = hasPinia ? new PiniaStores(this.project.store) : undefined
    for (const file of listSources(root).files.filter((each) => each.endsWith('.vue'))) {
      const text = readIfThere(file) ?? ''
      if (!MAY_HAVE_BINDER.test(text)) continue
      // Matches `text-input` in `<text-input`, and `TextInput` in `'./TextInput.vue'`.
      const words = text.match(/(?<=<)[A-Za-z][\w-]*|[\w-]+(?=\.vue['"])/g) ?? []
      for (const tag of new Set(words.map(pascalize))) addTo(this.parentsByTag, tag, file)
    }
  }

  /**
   * Returns the `/// <reference>` comments for the client and store types. They must come first.
   */
  referencesFor(file: string): string {
    return [CLIENT, this.types]
      .filter(isFile)
      .map((path) => `/// <reference path="${requestFrom(dirname(file), path)}" />\n`)
      .join('')
  }

  /** Returns type-only imports of the components that may bind `file`. */
  importParentsOf(file: string): string {
    return tagsOf(file)
      .flatMap((tag) => this.parentsByTag.get(tag) ?? [])
      .filter((parent) => parent !== resolve(file))
      .map(
        (parent) => `import type {} from ${JSON.stringify(requestFrom(dirname(file), parent))};\n`,
      )
      .join('')
  }
}
