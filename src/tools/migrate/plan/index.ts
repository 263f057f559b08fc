// The second phase of a migration. It decides which modules move, which sites are rewritten, and
// how.
import { groupBy, memoize } from '../../../collections'
import type { AppAnalysis } from '../analyze'
import type { AppFile } from '../analyze/app'
import type { VuexModuleNode } from '../analyze/modules'
import { planFile } from './file'
import { chooseModules, sharedStatesOf } from './modules'
import { countUses, placesLeft } from './places'
import { chooseSites, withComments } from './sites'
import type { MigrationPlan, FileRestrictions } from './types'

export function makePlan(
  read: AppAnalysis,
  asked: Set<VuexModuleNode>,
  restrictions: FileRestrictions,
): MigrationPlan {
  const analysis = withComments(read)
  const modules = chooseModules(analysis, asked, restrictions)
  const sites = chooseSites(analysis, modules, restrictions)
  const byFile = groupBy(sites.rewritten, ({ file }) => file)
  const choices = { analysis, asked, restrictions, ...modules, ...sites }
  return {
    ...choices,
    sharedStates: sharedStatesOf(analysis, modules.moving),
    left: placesLeft(choices),
    uses: countUses(choices),
    fileOf: memoize((file: AppFile) => planFile(choices, file, byFile.get(file) ?? [])),
  }
}
