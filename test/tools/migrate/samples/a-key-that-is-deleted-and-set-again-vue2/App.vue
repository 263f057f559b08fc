<template>
  <p>{{ token }} / {{ $store.getters.token }} / {{ $store.state.token }}</p>
</template>
<script>
import { mapState } from 'vuex'
export default { computed: mapState(['token']) }
</script>
