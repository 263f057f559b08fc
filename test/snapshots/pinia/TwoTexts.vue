<template>
  <p>{{ left }} {{ right }}</p>
</template>

<script>
export default {
  props: ['left', 'right'],
}
</script>
