<template>
  <input :value="text" @input="$emit('update:text', $event.target.value)" />
</template>

<script>
export default { props: ['text'] }
</script>
