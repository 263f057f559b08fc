<script setup>
import { computed, getCurrentInstance, inject } from 'vue'
import { modelAt, readGetter } from 'unplugin-vuex-asr/runtime'

const store$ = inject('store', null) || getCurrentInstance().root.proxy.$store
const msg = computed({
  get: () => modelAt(store$, ['User', 'message']).value,
  set: (value) => {
    modelAt(store$, ['User', 'message']).value = value
  },
})
const total = computed(() => readGetter(store$, 'total'))
const save = (...args) => store$.dispatch('User/save', ...args)
</script>
