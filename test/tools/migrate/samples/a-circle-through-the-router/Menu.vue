<template>
  <button @click="login('Ada')">{{ name }} {{ $store.state.theme.color }}</button>
</template>
<script>
import { mapActions, mapState } from 'vuex'
export default {
  computed: { ...mapState('user', ['name']) },
  methods: { ...mapActions('user', ['login']) },
}
</script>
