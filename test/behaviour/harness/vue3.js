import { createApp, defineAsyncComponent, h, markRaw } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { createLogger } from 'vuex'
import TextInput from '../../fixtures/children/TextInput.vue'

export const platform = {
  async mount(component, element, { store, pinia, props, plugins = [], routes, onError, mixin }) {
    const app = createApp(component, props).component('GlobalInput', TextInput)
    for (const plugin of plugins) app.use(...plugin)
    if (pinia) app.use(pinia)
    if (mixin) app.mixin(mixin)
    const router = routes && createRouter({ history: createMemoryHistory(), routes })
    if (router) await app.use(router).config.globalProperties.$router.push('/')
    app.config.errorHandler = onError
    const vm = app.use(store).mount(element)
    let isMounted = true
    const unmount = () => {
      if (isMounted) app.unmount()
      isMounted = false
    }
    return { vm, router, unmount }
  },

  lazy: (child) => defineAsyncComponent(async () => child),
  markRaw,
  createLogger,
  set: (target, key, value) => (target[key] = value),
  remove: (target, key) => delete target[key],

  functionalInput: (declared) =>
    Object.assign(
      (props, { emit }) =>
        h('input', {
          value: props.msg,
          onInput: (event) => emit('update:msg', event.target.value),
        }),
      declared && { props: declared },
    ),
}
