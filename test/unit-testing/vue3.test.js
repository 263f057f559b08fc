import { mount, shallowMount } from '@vue/test-utils'
import { ROOT } from '../support/paths.js'
import { compare } from './comparisons.js'

const adapt =
  (mounter) =>
  (component, { store, ...global }) =>
    mounter(component, { global: { ...global, plugins: store ? [store] : [] } })

compare({ mount: adapt(mount), shallowMount: adapt(shallowMount) }, ROOT)
