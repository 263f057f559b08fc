<script setup>
import { computed, getCurrentInstance, inject } from 'vue'
import { keysOf, modelAt, statePathOf } from 'unplugin-vuex-asr/runtime'

const props = defineProps(['ns'])
const store$ = inject('store', null) || getCurrentInstance().root.proxy.$store
const filter = computed({
  get: () => modelAt(store$, statePathOf(store$, [...keysOf(props.ns), 'filter'])).value,
  set: (value) => {
    modelAt(store$, statePathOf(store$, [...keysOf(props.ns), 'filter'])).value = value
  },
})
</script>
