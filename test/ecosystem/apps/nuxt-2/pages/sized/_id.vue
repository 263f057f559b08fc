<template>
  <div>
    <nuxt-link id="next" to="/sized/b">next</nuxt-link>
    <output>{{ title }} {{ size }}</output>
  </div>
</template>

<script>
export default { layout: 'bound', asyncData: ({ params }) => ({ title: `row ${params.id}` }) }
</script>
