<script setup>
import AnyBox from './AnyBox.vue'
</script>

<template>
  <AnyBox is="h2" :msg="$store.state.message" />
  <AnyBox is="h2" :msg="$store.state.message" />
</template>
