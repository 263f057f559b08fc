import type { BindingTarget } from '../../model'
import { PINIA } from './pinia'
import type { Library } from './types'
import { VUEX_LIBRARY } from './vuex'

export const LIBRARIES: Library[] = [VUEX_LIBRARY, PINIA]

export const libraryOf = ({ pinia }: BindingTarget): Library => (pinia ? PINIA : VUEX_LIBRARY)
