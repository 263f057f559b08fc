<template>
  <button @click="$store.commit('user/prefs/grow')">{{ $store.state.theme }} {{ label }}</button>
</template>
<script>
import { mapGetters } from 'vuex'
export default { computed: mapGetters('user', ['label']) }
</script>
