<template>
  <p>{{ $store.state.a.n }}</p>
</template>
