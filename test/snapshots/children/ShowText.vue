<template>
  <p>{{ msg }}</p>
</template>

<script>
export default {
  props: ['mgs', 'msg'],
}
</script>
