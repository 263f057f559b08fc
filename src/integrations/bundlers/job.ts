import type { Target } from '../../compiler/context'
import type { Options } from '../../project/options'
import type { Setting } from '../../project/project'

/** All that another thread or process needs to open the same project. */
export interface Job {
  options: Options
  setting: Setting
  target?: Pick<Target, 'hasOldParser' | 'keepsLines'>
}
