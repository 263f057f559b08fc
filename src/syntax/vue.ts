import type * as Dom from '@vue/compiler-dom'
import { lazy } from '../lazy'

export const vueCompiler = lazy<typeof Dom>('@vue/compiler-dom')
