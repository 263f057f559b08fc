<script setup>
import { changing, keysOf, modelAt, statePathOf, useVuex } from 'unplugin-vuex-asr/runtime'

const props = defineProps(['ns'])
const { filter } = useVuex({
  computed: {
    filter: changing(
      ({ $store }) => modelAt(
        $store,
        statePathOf($store, [...keysOf(props.ns), 'filter']),
      ),
    ),
  },
})
</script>
