<script setup>
import ShowText from '../children/ShowText.vue'
import { useCircle } from './stores/circle.js'

const circleStore$ = useCircle()
</script>

<template>
  <ShowText :msg="circleStore$.word" />
</template>
