import type { Target } from '../../model'
import { PINIA } from './pinia'
import type { Library } from './types'
import { VUEX } from './vuex'

export const LIBRARIES: Library[] = [VUEX, PINIA]

export const libraryOf = ({ pinia }: Target): Library => (pinia ? PINIA : VUEX)
