<template>
  <p>{{ wide }} {{ $store.state.config.layout.zoom }} {{ $store.getters['config/layout/big'] }}</p>
</template>
<script>
import { mapState } from 'vuex'
export default { computed: { ...mapState('config/layout', ['wide']) } }
</script>
