/* global computed, defineStore, reactive, ref, useRequestURL */
export const useUser = defineStore('user', () => {
  const name = ref(useRequestURL().searchParams.get('name') ?? 'Ada')
  return { name, home: reactive({ city: 'Oslo' }), size: computed(() => name.value.length) }
})
