<script setup>
import { h } from 'vue'
</script>

<template>
  <b>{{ $store.state.a.n }} {{ typeof h }}</b>
</template>
