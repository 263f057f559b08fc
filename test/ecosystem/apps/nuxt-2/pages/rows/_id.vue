<template>
  <output>{{ title }} {{ name }}</output>
</template>

<script>
export default { asyncData: ({ params }) => ({ title: `row ${params.id}`, name: 'own' }) }
</script>
