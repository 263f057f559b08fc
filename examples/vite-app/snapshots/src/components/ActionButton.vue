<template>
  <button type="button" class="action" @click="run()"><slot /></button>
</template>

<script>
export default {
  props: ['run'],
}
</script>
