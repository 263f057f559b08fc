<template>
  <div><button id="own" @click="addTwo">{{ n }}</button> <Merged /> <Wrapped /> <Heir /></div>
</template>
<script>
import { mapState } from 'vuex'
import Base from './Base.vue'
import Heir from './Heir.vue'
import Merged from './Merged.vue'
import Wrapped from './Wrapped.vue'

export default {
  components: { Heir, Merged, Wrapped },
  computed: mapState(['n']),
  methods: { ...Base.methods },
}
</script>
