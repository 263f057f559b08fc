<template>
  <p>{{ $store.state.site.url }}</p>
</template>
